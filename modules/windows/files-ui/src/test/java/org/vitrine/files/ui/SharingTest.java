package org.vitrine.files.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.datatransfer.ExTransferable;
import org.vitrine.source.api.Entry;

class SharingTest {
    @TempDir
    Path folder;

    @Test
    void anAppGetsFileNamesAsWholeArguments() throws IOException {
        Files.writeString(folder.resolve("paint.desktop"), """
                [Desktop Entry]
                Name=Paint
                Exec="/opt/my paint/run" --new %i %F
                MimeType=image/png;image/jpeg;
                [Desktop Action other]
                Exec=wrong
                """);
        Files.writeString(
                folder.resolve("text.desktop"), "[Desktop Entry]\nName=Text\nExec=edit %f\nMimeType=text/plain;\n");

        List<DesktopApps.App> apps = DesktopApps.opening("image/png", List.of(folder.toFile(), new File("missing")));

        assertThat(apps).extracting(DesktopApps.App::name).containsExactly("Paint");
        assertThat(apps.get(0).commands(List.of(Path.of("/a b.png"), Path.of("/$(c).png"))))
                .containsExactly(List.of("/opt/my paint/run", "--new", "/a b.png", "/$(c).png"));
    }

    @Test
    void anAppThatTakesOneFileIsStartedForEach() {
        assertThat(new DesktopApps.App("One", "one %f").commands(List.of(Path.of("/a"), Path.of("/b"))))
                .containsExactly(List.of("one", "/a"), List.of("one", "/b"));
    }

    @Test
    void aCopyForAnotherAppStaysOnItsShelfWhateverItsName() throws IOException {
        Entry entry = Entry.builder(URI.create("file:///a.zip#/x"), "../../x.png")
                .content(() -> new ByteArrayInputStream(new byte[] {7}))
                .build();

        Path copy = LocalCopies.in(folder, List.of(entry)).get(0);

        assertThat(copy.normalize().getParent()).hasParent(folder);
        assertThat(copy).hasBinaryContent(new byte[] {7});
    }

    @Test
    void aCutReachesOtherAppsAsFilesAndComesBackAsACut() throws IOException {
        Path file = folder.resolve("a b.png");
        EntryTransferable cut = EntryTransferable.forClipboard(
                List.of(Entry.builder(file.toUri(), "a b.png")
                        .content(InputStream::nullInputStream)
                        .build()),
                true);
        ExTransferable foreign = ExTransferable.create(cut);
        foreign.remove(cut.getTransferDataFlavors()[0]);

        EntryTransferable read = EntryTransferable.read(foreign);

        assertThat(read.cut()).isTrue();
        assertThat(read.entries()).extracting(Entry::location).containsExactly(file.toUri());
    }
}
