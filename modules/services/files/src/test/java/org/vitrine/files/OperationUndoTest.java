package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.disk.FileTrees;

class OperationUndoTest extends InSandbox {

    @Test
    void undoWorksAfterRestartNewestFirst() throws IOException {
        box.create("a.jpg", "it's {0}.jpg");
        files.move(box.all("a.jpg", "it's {0}.jpg"), box.folder("to"), SKIPPING);
        files.trash(box.all("to/it's {0}.jpg"), SKIPPING);

        FileOperations restarted = new Sandbox(box.base, box.farBase).files;

        assertThat(restarted.lastOperation()).map(RecordedOperation::title).contains("Trash \"it's {0}.jpg\"");
        assertComplete(restarted.undo(SKIPPING));
        assertThat(restarted.lastOperation()).map(RecordedOperation::title).contains("Move 2 items");
        assertComplete(restarted.undo(SKIPPING));
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "it's {0}.jpg=it's {0}.jpg", "to/");
        assertThat(restarted.undo(SKIPPING).failed().toString()).contains("nothing to undo");
    }

    @ParameterizedTest
    @CsvSource({"to/a.jpg, it has changed since", "a.jpg, something else has its name"})
    void undoRefusesWithTheReasonAndTouchesNothing(String written, String reason) throws IOException {
        box.create("a.jpg", "b.jpg");
        files.move(box.all("a.jpg", "b.jpg"), box.folder("to"), SKIPPING);
        Sandbox.write(box.near.resolve(written), "edited");
        List<String> before = box.tree();

        assertThat(files.undo(SKIPPING).failed()).singleElement().asString().contains(written, reason);

        assertThat(box.tree()).isEqualTo(before);
        files.forgetLastOperation();
        assertThat(files.lastOperation()).isEmpty();
    }

    @Test
    void folderThatWasFilledSinceIsNotRemoved() throws IOException {
        files.newFolder(box.at(""), "new", SKIPPING);
        box.create("new/a.jpg");

        assertThat(files.undo(SKIPPING).failed().toString()).contains("put into it");
        assertThat(box.tree()).containsExactly("new/a.jpg=new/a.jpg");
    }

    @Test
    void undoneCopyGoesToTheTrashIfItIsTheLastOrHasItsOwnMarks() throws IOException {
        box.create("last.jpg", "marked.jpg", "plain.jpg");
        files.copy(box.all("last.jpg", "marked.jpg", "plain.jpg"), box.folder("to"), SKIPPING);
        files.delete(box.all("last.jpg"), SKIPPING);
        box.mark("to/marked.jpg", marks -> marks.withNote("only here"));

        box.undo();

        Path trashed = box.dataHome.resolve("Trash/files");
        assertThat(Sandbox.tree(trashed)).containsExactly("last.jpg=last.jpg", "marked.jpg=marked.jpg");
        assertThat(box.marks(trashed.resolve("marked.jpg")).note()).isEqualTo("only here");
    }

    @Test
    void anOperationIsKnownByItsIdThoughItsNumberAndTitleComeAgain() throws IOException {
        box.create("a.jpg");
        RecordedOperation first = files.move(box.all("a.jpg"), box.folder("to"), SKIPPING)
                .operation()
                .orElseThrow();
        box.undo();
        RecordedOperation second =
                files.move(box.all("a.jpg"), box.at("to"), SKIPPING).operation().orElseThrow();

        assertThat(files.undo(first, SKIPPING).failed().toString()).contains("no longer in the history");
        files.forget(first);

        assertThat(box.tree()).containsExactly("to/a.jpg=a.jpg");
        assertComplete(files.undo(second, SKIPPING));
    }

    @Test
    void journalWithoutAnIdStillUndoes() throws IOException {
        box.create("to/a.jpg");
        Path moved = box.near.resolve("to/a.jpg");
        Sandbox.write(
                box.base.resolve("journal/7.done"),
                "vitrine-journal 1\ntitle Move+%%22a.jpg%%22\ndo move %s %s token\nok %s\nfinished\n"
                        .formatted(moved.toUri(), box.near.resolve("a.jpg").toUri(), FileTrees.stamp(moved)));

        assertComplete(files.undo(files.lastOperation().orElseThrow(), SKIPPING));

        assertThat(box.tree()).containsExactly("a.jpg=to/a.jpg", "to/");
    }

    @Test
    void journalOfAnotherVersionIsLeftAlone() throws IOException {
        Path log = Sandbox.write(box.base.resolve("journal/1.done"), "vitrine-journal 2\nnew things\n");

        assertThat(files.undo(SKIPPING).failed().toString()).contains("another version");
        assertThat(log).hasContent("vitrine-journal 2\nnew things\n");
    }
}
