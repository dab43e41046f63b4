package org.vitrine.files.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.UndoRedo;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.widgets.BackgroundJob;

class FileUndoTest {
    private static final Supervisor NOBODY = new Supervisor() {};

    @TempDir
    Path folder;

    private final FileOperations files = FileOperations.getDefault();
    private final UndoRedo.Manager history = new UndoRedo.Manager();
    private final RecordingWindow window = new RecordingWindow();
    private final FileUndo undo = new FileUndo(() -> files, window);

    @BeforeEach
    void makeFiles() throws IOException {
        for (String name : List.of("one", "two", "to", "elsewhere")) {
            Files.createDirectory(folder.resolve(name));
        }
        Files.writeString(folder.resolve("one/a.jpg"), "one");
        Files.writeString(folder.resolve("two/a.jpg"), "two");
    }

    @Test
    void theWindowsMoveIsUndoneAndNotACommandsOfTheSameTitle() throws IOException {
        moveInTheWindow(NOBODY);
        assertThat(move("two/a.jpg", "elsewhere", NOBODY)
                        .operation()
                        .orElseThrow()
                        .title())
                .isEqualTo("Move \"a.jpg\"");
        assertThat(history.getUndoPresentationName()).endsWith("Move \"a.jpg\"");

        press(history::undo);

        assertThat(folder.resolve("one/a.jpg")).hasContent("one");
        assertThat(folder.resolve("elsewhere/a.jpg")).hasContent("two");
        assertThat(window.questions).isEmpty();
    }

    @Test
    void aMoveThatACommandUndidIsNotMistakenForTheNext() throws IOException {
        moveInTheWindow(NOBODY);
        files.undo(NOBODY);
        move("two/a.jpg", "to", NOBODY);

        press(history::undo);

        assertThat(folder.resolve("to/a.jpg")).hasContent("two");
        assertThat(window.statuses).last().asString().contains("elsewhere");
    }

    @Test
    void pressesDuringASlowMoveApplyToItInTheirOrder() {
        CompletableFuture<Boolean> disk = new CompletableFuture<>();
        AbstractUndoableEdit earlier = new AbstractUndoableEdit();
        history.addEdit(earlier);
        undo.perform("Move", progress -> {
            disk.join();
            return move("one/a.jpg", "to", NOBODY);
        });

        history.undo();
        history.redo();
        history.undo();
        disk.complete(true);
        window.awaitJobs();

        assertThat(earlier.canUndo()).isTrue();
        assertThat(folder.resolve("one/a.jpg")).exists();
        assertThat(window.statuses).map(text -> text.startsWith("Undone")).containsExactly(false, true, false, true);
    }

    @Test
    void anOperationThatFailsIsPassedOver() {
        moveInTheWindow(NOBODY);
        press(() -> undo.perform("Move", progress -> {
            throw new IOException("Input/output error");
        }));
        press(() -> undo.perform("Move", progress -> move("two/a.jpg", "to", NOBODY)));

        press(history::undo);

        assertThat(window.failures).hasSize(1);
        assertThat(window.withdrawn).hasSize(2);
        assertThat(folder.resolve("one/a.jpg")).hasContent("one");
        assertThat(history.canUndo()).isFalse();
        press(history::redo);
        assertThat(folder.resolve("to/a.jpg")).hasContent("one");
    }

    @Test
    void redoAsksTheGuardsAgain() {
        AtomicBoolean locked = new AtomicBoolean();
        moveInTheWindow(new Supervisor() {
            @Override
            public List<FileGuard> guards() {
                return List.of(new FileGuard() {
                    @Override
                    public Optional<String> refusal(FileAction action) {
                        return Optional.of("it is locked").filter(reason -> locked.get());
                    }
                });
            }
        });
        press(history::undo);
        locked.set(true);

        press(history::redo);

        assertThat(folder.resolve("one/a.jpg")).exists();
        assertThat(history.canUndo()).isFalse();
    }

    @Test
    void aRefusedUndoIsNotRedoneAndCanBeTriedAgain() throws IOException {
        moveInTheWindow(NOBODY);
        Path stranger = Files.writeString(folder.resolve("one/a.jpg"), "stranger");

        press(history::undo);
        press(history::redo);

        assertThat(window.questions).singleElement().asString().contains("something else has its name");
        assertThat(window.statuses).hasSize(1);
        Files.delete(stranger);
        press(history::undo);
        assertThat(stranger).hasContent("one");
    }

    @Test
    void aCancelledOperationIsUndoneButNotRunAgain() {
        press(() -> undo.perform("Move", progress -> {
            Result part = move("one/a.jpg", "to", NOBODY);
            return new Result(part.done(), List.of(), List.of(), List.of(), true, part.operation());
        }));

        press(history::undo);

        assertThat(folder.resolve("one/a.jpg")).exists();
        assertThat(history.canRedo()).isFalse();
    }

    @Test
    void undoingTheLastOperationFromTheMenuTakesItOutOfUndo() {
        moveInTheWindow(NOBODY);
        window.agrees = true;

        press(undo::undoLast);

        assertThat(folder.resolve("one/a.jpg")).exists();
        assertThat(history.canUndo()).isFalse();
    }

    private void moveInTheWindow(Supervisor supervisor) {
        press(() -> undo.perform("Move", progress -> move("one/a.jpg", "to", supervisor)));
        assertThat(folder.resolve("to/a.jpg")).exists();
    }

    private Result move(String file, String to, Supervisor supervisor) throws IOException {
        return files.move(
                List.of(files.resolve(folder.resolve(file).toUri())),
                files.resolve(folder.resolve(to).toUri()),
                supervisor);
    }

    private void press(Runnable key) {
        key.run();
        window.awaitJobs();
    }

    private final class RecordingWindow implements FileUndo.Window {
        final List<String> questions = new CopyOnWriteArrayList<>();
        final List<String> statuses = new CopyOnWriteArrayList<>();
        final List<IOException> failures = new CopyOnWriteArrayList<>();
        final List<UndoableEdit> withdrawn = new CopyOnWriteArrayList<>();
        volatile boolean agrees;
        private final List<CompletableFuture<?>> jobs = new ArrayList<>();

        void awaitJobs() {
            jobs.forEach(CompletableFuture::join);
        }

        @Override
        public void addEdit(UndoableEdit edit) {
            history.addEdit(edit);
        }

        @Override
        public void start(String title, BackgroundJob job) {
            Runnable work = () -> {
                try {
                    job.run(ProgressHandle.createHandle(title));
                } catch (IOException e) {
                    failures.add(e);
                }
            };
            jobs.add(CompletableFuture.runAsync(work, task -> new Thread(task).start()));
        }

        @Override
        public void withdrawEdit(UndoableEdit edit) {
            withdrawn.add(edit);
        }

        @Override
        public boolean confirm(String title, String question, String yes) {
            questions.add(question);
            return agrees;
        }

        @Override
        public void showDone(String operation, UndoableEdit edit) {
            statuses.add(operation);
        }

        @Override
        public void showStatus(String text) {
            statuses.add(text);
        }

        @Override
        public void announceUndo(Result result) {}
    }
}
