package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;

class RenameTest extends InSandbox {

    @Test
    void threeFilesRenamedToOneNameAreRefusedBeforehand() throws IOException {
        box.create("a.jpg", "b.jpg", "c.jpg", "d.png");
        List<String> before = box.tree();

        List<Renaming> rows = files.preview(box.all("a.jpg", "b.jpg", "c.jpg", "d.png"), "same", 1);

        assertThat(rows).extracting(row -> row.problem().isPresent()).containsExactly(true, true, true, false);
        List<Renaming> unchecked =
                rows.stream().map(row -> new Renaming(row.item(), row.name())).toList();
        assertThat(files.rename(unchecked, SKIPPING).failed()).hasSize(3);
        assertThat(box.tree()).isEqualTo(before);
    }

    @Test
    void namesAreSwappedWithTheirSidecarsAndMarks() throws IOException {
        box.create("a.jpg", "a.jpg.xmp", "b.jpg", "b.xmp", "b.raw");
        box.mark("a.jpg", marks -> marks.withRating(1));
        box.mark("b.jpg", marks -> marks.withRating(2));
        List<String> before = box.tree();

        assertComplete(files.rename(swap(), SKIPPING));

        assertThat(box.tree())
                .containsExactly(
                        "a.jpg=b.jpg",
                        "a.xmp=b.xmp",
                        "b.jpg=a.jpg",
                        "b.jpg.xmp=a.jpg.xmp",
                        "b.raw=b.raw",
                        "b.xmp=b.xmp");
        assertThat(box.marks(box.near.resolve("a.jpg")).rating()).isEqualTo(2);
        assertThat(box.marks(box.near.resolve("b.jpg")).rating()).isEqualTo(1);
        assertThat(files.undo(SKIPPING).done())
                .contains(new Result.Done(
                        Optional.of(box.at("b.jpg").location()),
                        Optional.of(box.at("a.jpg").location())));
        assertThat(box.tree()).isEqualTo(before);
    }

    @Test
    void cancelledSwapIsTakenBack() throws IOException {
        box.create("a.jpg", "b.jpg");
        Result result = files.rename(swap(), new Supervisor() {
            @Override
            public void progress(String name, double fraction) {
                if (fraction > 0) {
                    Thread.currentThread().interrupt();
                }
            }
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.cancelled()).isTrue();
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "b.jpg=b.jpg");
    }

    @Test
    void bothSurviveRenameToAnExistingName() throws IOException {
        box.create("a.jpg", "b.jpg");

        assertThat(files.rename(box.at("a.jpg"), "b.jpg", new Supervisor() {}).failed())
                .hasSize(1);
        assertThat(files.preview(box.all("a.jpg"), "b", 1).get(0).problem()).isPresent();
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "b.jpg=b.jpg");
        assertComplete(files.rename(box.at("a.jpg"), "b.jpg", answering(OnConflict.KEEP_BOTH)));
        assertThat(box.tree()).containsExactly("b (2).jpg=a.jpg", "b.jpg=b.jpg");
    }

    @Test
    void caseAloneCanChangeButNotOntoAnotherFile() throws IOException {
        box.create("a.jpg", "a.xmp", "b.jpg", "B.jpg");

        assertComplete(files.rename(box.at("a.jpg"), "A.JPG", SKIPPING));
        assertThat(files.rename(box.at("b.jpg"), "B.jpg", SKIPPING).failed()).hasSize(1);

        assertThat(box.tree()).containsExactly("A.JPG=a.jpg", "A.xmp=a.xmp", "B.jpg=B.jpg", "b.jpg=b.jpg");
        assertThat(files.lastOperation()).map(RecordedOperation::title).contains("Rename \"a.jpg\"");
    }

    @Test
    void patternTakesNameCounterAndDate() throws IOException {
        box.create("$1.jpg", "b.tar.png");
        Instant noon = LocalDateTime.parse("2020-05-06T12:00:00")
                .atZone(ZoneId.systemDefault())
                .toInstant();
        for (Path file : Sandbox.beneath(box.near)) {
            Files.setLastModifiedTime(file, FileTime.from(noon));
        }

        assertThat(files.preview(box.all("$1.jpg", "b.tar.png"), "{date} {nnn} {Name} {date:HH}h", 9))
                .extracting(Renaming::name)
                .containsExactly("2020-05-06 009 $1 12h.jpg", "2020-05-06 010 b.tar 12h.png");
    }

    @ParameterizedTest
    @CsvSource({
        "{nome}, {nome} is none of {name}",
        "{n, is none of",
        "{date:jj}, not a valid format",
        "../x, cannot hold",
        "'', empty"
    })
    void badPatternIsProblemOfTheRow(String pattern, String problem) throws IOException {
        box.create("a.jpg");

        assertThat(files.preview(box.all("a.jpg"), pattern, 1).get(0).problem().orElseThrow())
                .contains(problem);
    }

    private List<Renaming> swap() throws IOException {
        return List.of(new Renaming(box.at("a.jpg"), "b.jpg"), new Renaming(box.at("b.jpg"), "a.jpg"));
    }
}
