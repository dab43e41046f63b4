package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Marks;

/** Sidecars go back and forth between Vitrine and the real darktable. */
class DarktableTest extends XmpFixture {

    private static final Marks MARKS = new Marks(true, 4, "Green", List.of("Birds|Heron"), "Am Wehr, früh", List.of());

    @Test
    void darktableTakesOurMarksAndItsRewriteOfTheSidecarChangesNone() throws Exception {
        catalog.setWritesSidecars(true);
        mark(photo("a.jpg"), old -> MARKS);

        exportWithDarktable("a.jpg", "out.jpg");

        assertThat(exiftool("out.jpg", "$Rating|$Colorlabels|$Subject|$Description"))
                .isEqualTo("4|2|Birds, Heron|Am Wehr, früh");
        assertThat(path("a.jpg.xmp")).content().contains("darktable:history_end");
        assertThat(marksOf("a.jpg")).isEqualTo(MARKS);
    }

    @Test
    void ourEditKeepsDarktablesHistoryAndReachesItAgain() throws Exception {
        catalog.setWritesSidecars(true);
        mark(photo("a.jpg"), old -> MARKS);
        exportWithDarktable("a.jpg", "first.jpg");
        String history = exiftool("a.jpg.xmp", "$HistoryOperation $HistoryParams");

        mark(entry("a.jpg"), old -> old.withRating(2).withLabel("Blue"));

        assertThat(exiftool("a.jpg.xmp", "$HistoryOperation $HistoryParams"))
                .isEqualTo(history)
                .contains("colorin");
        exportWithDarktable("a.jpg", "second.jpg");
        assertThat(exiftool("second.jpg", "$Rating|$Colorlabels")).isEqualTo("2|3");
        assertThat(onAnotherComputer("a.jpg")).isEqualTo(MARKS.withRating(2).withLabel("Blue"));
    }

    private void exportWithDarktable(String image, String result) throws Exception {
        Object settings = Files.createTempDirectory(home, "darktable");
        Tools.run(
                "darktable-cli",
                path(image),
                path(result),
                "--core",
                "--disable-opencl",
                "--configdir",
                settings,
                "--cachedir",
                settings,
                "--conf",
                "write_sidecar_files=on import");
    }
}
