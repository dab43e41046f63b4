package org.vitrine.files.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.companions.FilePair;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;

class PairOperationsTest {
    @TempDir
    Path folder;

    private Entry jpeg;
    private Entry raw;
    private List<Entry> pair;

    @BeforeEach
    void makeAPair() throws IOException {
        jpeg = file("a.jpg");
        raw = file("a.NEF");
        pair = FilePair.expand(List.of(jpeg), item -> List.of(raw));
        Files.createDirectory(folder.resolve("to"));
    }

    @Test
    void aProtectedJpegSparesItsRaw() throws IOException {
        FileGuard keepsJpegs = new FileGuard() {
            @Override
            public Optional<String> refusal(FileAction action) {
                return Optional.of("it is a favourite")
                        .filter(reason -> action.item().equals(jpeg));
            }
        };
        FileAction trashRaw = FileAction.of(FileAction.Kind.TRASH, raw);
        assertThat(new PairGuard(pair, List.of(keepsJpegs)).refusal(trashRaw))
                .contains("it goes with a.jpg, which stays: it is a favourite");
        assertThat(new PairGuard(pair, List.of()).refusal(trashRaw)).isEmpty();
        assertThat(new PairGuard(List.of(jpeg, raw), List.of(keepsJpegs)).refusal(trashRaw))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"b.jpg, false", "a.jpg, true", "a.NEF, true", "a.jpg|a.NEF, false", "a.jpg|a.NEF|a (2).NEF, true"})
    void aPairStaysIfItsFilesWouldGetDifferentNames(String there, boolean refused) throws IOException {
        for (String name : there.split("\\|", -1)) {
            file("to/" + name);
        }
        FileAction move = FileAction.of(
                FileAction.Kind.MOVE, jpeg, folder.resolve("to/a.jpg").toUri());
        assertThat(new PairGuard(pair, List.of()).refusal(move).isPresent()).isEqualTo(refused);
    }

    @Test
    void aStraySidecarThatWouldRenumberOneFileKeepsThePairToo() throws IOException {
        for (String name : List.of("a.jpg.xmp", "to/a.jpg", "to/a.NEF", "to/a (2).jpg.xmp")) {
            file(name);
        }
        FileAction move = FileAction.of(
                FileAction.Kind.MOVE, raw, folder.resolve("to/a.NEF").toUri());
        assertThat(new PairGuard(pair, List.of()).refusal(move)).isPresent();
    }

    @Test
    void aTakenNameIsOneQuestionForAPair() {
        List<Entry> asked = new ArrayList<>();
        Supervisor supervisor = new PairSupervisor(pair, new Supervisor() {
            @Override
            public OnConflict conflict(Entry incoming, Entry existing) {
                asked.add(incoming);
                return OnConflict.KEEP_BOTH;
            }
        });
        assertThat(pair).map(file -> supervisor.conflict(file, file)).containsOnly(Supervisor.OnConflict.KEEP_BOTH);
        assertThat(asked).containsExactly(jpeg);
    }

    @Test
    void aRawTakesTheNewBaseNameAndKeepsItsExtension() throws IOException {
        file("taken.NEF");
        assertThat(rawRenamedWith("rome 1.2.jpeg")).isEqualTo(new Renaming(raw, "rome 1.2.NEF"));
        assertThat(rawRenamedWith("a.jpeg").problem()).isEmpty();
        assertThat(rawRenamedWith("taken.jpg").problem()).isPresent();
    }

    private Renaming rawRenamedWith(String jpegName) {
        return PairRenamings.expand(List.of(new Renaming(jpeg, jpegName)), item -> List.of(raw))
                .get(1);
    }

    private Entry file(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));
        return Entry.builder(file.toUri(), name)
                .content(() -> Files.newInputStream(file))
                .build();
    }
}
