package org.vitrine.files.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.disk.ScratchNames;

/** The instants that are too short for a kill to be aimed at, each laid out on disk as a crash would leave it. */
class LogRecoveryTest {
    @TempDir
    Path folder;

    private final ScratchNames scratch = new ScratchNames("token");
    private Path from;
    private Path to;

    @BeforeEach
    void nameThePlaces() throws IOException {
        from = Files.createDirectory(folder.resolve("from")).resolve("a.jpg");
        to = Files.createDirectory(folder.resolve("to")).resolve("a.jpg");
    }

    @Test
    void fileUnderBothNamesStaysUnderTheOldOne() throws IOException {
        Files.createLink(to, Files.writeString(from, "a"));

        assertThat(crashInMove().recover(item -> Optional.empty())).hasSize(1);

        assertThat(from).hasContent("a");
        assertThat(to).doesNotExist();
    }

    @Test
    void differentFileAtTheTargetIsNotTouched() throws IOException {
        Files.writeString(from, "a");
        Files.writeString(to, "b");

        crashInMove().recover(item -> Optional.empty());

        assertThat(from).hasContent("a");
        assertThat(to).hasContent("b");
    }

    @Test
    void moveThatLackedOnlyItsCleanUpIsFinished() throws IOException {
        Files.writeString(scratch.spent(from), "a");
        Files.writeString(to, "a");
        Journal journal = crashInMove();

        journal.recover(item -> Optional.empty());

        assertThat(from.getParent()).isEmptyDirectory();
        assertThat(journal.last()).map(RecordedOperation::title).contains("Move");
    }

    @Test
    void originalComesBackIfItsCopyHasVanished() throws IOException {
        Files.writeString(scratch.spent(from), "a");

        crashInMove().recover(item -> Optional.empty());

        assertThat(from).hasContent("a");
    }

    @Test
    void unpluggedDriveIsWaitedFor() throws IOException {
        Files.writeString(scratch.spent(from), "a");
        Files.writeString(to, "a");
        Journal journal = crashInMove();
        Path unplugged = Files.move(to.getParent(), folder.resolve("unplugged"));

        assertThat(journal.recover(item -> Optional.empty())).isEmpty();
        assertThat(scratch.spent(from)).exists();
        Files.move(unplugged, to.getParent());
        assertThat(journal.recover(item -> Optional.empty())).hasSize(1);
    }

    /** The log ends in a torn line. */
    private Journal crashInMove() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("journal"));
        Files.writeString(
                logs.resolve("1.open"),
                "vitrine-journal 1\ntitle Move\ndo move " + to.toUri() + " " + from.toUri() + " token\nok 1@");
        return new Journal(logs, Catalog::getDefault);
    }
}
