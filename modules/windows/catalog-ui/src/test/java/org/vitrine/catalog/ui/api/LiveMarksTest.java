package org.vitrine.catalog.ui.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.swing.undo.AbstractUndoableEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openide.awt.UndoRedo;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** The real catalog, behind disks that hang and fail when told to. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveMarksTest {
    private final Catalog catalog = Catalog.getDefault();
    private final UndoRedo history = UndoHistory.undoRedo();
    private final Entry heron = image();
    private final Entry swan = image();
    private final Map<Entry, CompletableFuture<Void>> hanging = new ConcurrentHashMap<>();
    private final List<Problem> failures = new CopyOnWriteArrayList<>();
    private final AbstractUndoableEdit move = new AbstractUndoableEdit() {
        @Override
        public String getPresentationName() {
            return "Move";
        }
    };
    private volatile boolean diskIsFull;
    private LiveMarks marks = liveMarks(Duration.ofMinutes(5));

    @BeforeEach
    void moveSomething() {
        onEventThread(() -> UndoHistory.add(move));
    }

    @AfterEach
    void wakeTheDisks() {
        hanging.values().forEach(disk -> disk.complete(null));
    }

    @Test
    void undoDuringASlowWriteTakesBackThatEdit() throws IOException {
        hang(heron);
        edit("Favourite", heron, old -> old.withFavourite(true));
        onEventThread(history::undo);
        wakeTheDisks();

        assertThat(saved(heron)).isEqualTo(Marks.NONE);
        assertThat(move.canUndo()).isTrue();
        onEventThread(history::redo);
        assertThat(saved(heron).favourite()).isTrue();
    }

    @Test
    void anEditThatChangesNothingLeavesNoStepAndTheMenuHearsOfIt() throws IOException {
        hang(heron);
        edit("Rating", heron, old -> old.withRating(Marks.UNRATED));
        edit("Favourite", swan, old -> old.withFavourite(true));
        AtomicInteger changes = new AtomicInteger();
        history.addChangeListener(event -> changes.incrementAndGet());
        wakeTheDisks();
        settle();
        assertThat(changes).hasValue(1);

        onEventThread(history::undo);
        assertThat(saved(swan)).isEqualTo(Marks.NONE);
        assertThat(history.getUndoPresentationName()).endsWith("Move");
    }

    @Test
    void anEditThatFailsIsReportedAndLeavesNoStep() {
        diskIsFull = true;
        edit("Favourite", heron, old -> old.withFavourite(true));
        settle();

        assertThat(failures).singleElement().asString().contains("Favourite was not saved", "disk is full");
        assertThat(history.getUndoPresentationName()).endsWith("Move");
    }

    @Test
    void anEditThatIsUndoneAndThenFailsLeavesTheStepBeforeIt() {
        hang(heron);
        diskIsFull = true;
        edit("Favourite", heron, old -> old.withFavourite(true));
        onEventThread(history::undo);
        wakeTheDisks();
        settle();

        assertThat(history.canRedo()).isFalse();
        assertThat(history.getUndoPresentationName()).endsWith("Move");
    }

    @Test
    void anUndoThatFailsCanBeTriedAgain() throws IOException {
        edit("Favourite", heron, old -> old.withFavourite(true));
        settle();
        diskIsFull = true;
        onEventThread(history::undo);
        assertThat(saved(heron).favourite()).isTrue();
        assertThat(failures).hasSize(1);

        diskIsFull = false;
        onEventThread(history::undo);
        assertThat(saved(heron)).isEqualTo(Marks.NONE);
        assertThat(move.canUndo()).isTrue();
    }

    @Test
    void anImageOnAHungDiskHoldsUpOnlyItsOwnEditsWhichKeepTheirOrder() throws IOException {
        hang(heron);
        for (char letter : "in order".toCharArray()) {
            edit("Note", heron, old -> old.withNote(old.note() + letter));
        }
        edit("Rating", swan, old -> old.withRating(4));
        awaitEditsOf(swan);
        assertThat(catalog.read(swan).rating()).isEqualTo(4);

        wakeTheDisks();
        assertThat(saved(heron).note()).isEqualTo("in order");
    }

    @Test
    void theExitAndWorkOnTheWholeCatalogGoOnWithoutAHungImage() {
        marks = liveMarks(Duration.ofMillis(50));
        hang(heron);
        edit("Favourite", heron, old -> old.withFavourite(true));
        edit("Rating", heron, old -> old.withRating(2));
        CompletableFuture<Void> performed = new CompletableFuture<>();
        onEventThread(() -> marks.perform("Rename Tag", () -> {
            performed.complete(null);
            return Optional.of(() -> {});
        }));

        performed.join();
        assertThat(marks.settle()).isFalse();
    }

    @Test
    void workOnTheWholeCatalogTakesItsTurnAndIsUndoneAndRedone() throws IOException {
        hang(heron);
        edit("Note", heron, old -> old.withNote("a"));
        onEventThread(() -> marks.perform("Rename", () -> {
            catalog.edit(List.of(heron), old -> old.withNote(old.note() + "b"));
            return Optional.of(() -> catalog.edit(List.of(heron), old -> old.withNote("a")));
        }));
        assertThat(history.getUndoPresentationName()).endsWith("Rename");
        wakeTheDisks();
        assertThat(saved(heron).note()).isEqualTo("ab");

        onEventThread(history::undo);
        assertThat(saved(heron).note()).isEqualTo("a");
        onEventThread(history::redo);
        edit("Note", heron, old -> old.withNote(old.note() + "c"));
        assertThat(saved(heron).note()).isEqualTo("abc");
    }

    private LiveMarks liveMarks(Duration patience) {
        Object unreliable = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Catalog.class}, (proxy, method, arguments) -> {
                    if (arguments[0] instanceof Collection<?> images) {
                        images.stream()
                                .filter(hanging::containsKey)
                                .forEach(image -> hanging.get(image).join());
                    }
                    if (diskIsFull && List.of("edit", "apply").contains(method.getName())) {
                        throw new IOException("the disk is full");
                    }
                    return method.invoke(catalog, arguments);
                });
        return new LiveMarks((Catalog) unreliable, patience, failures::add);
    }

    private void hang(Entry image) {
        hanging.put(image, new CompletableFuture<>());
    }

    private void edit(String name, Entry image, UnaryOperator<Marks> edit) {
        onEventThread(() -> marks.edit(name, List.of(image), edit));
    }

    private void awaitEditsOf(Entry image) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        marks.whenWritten(List.of(image), () -> written.complete(null));
        written.join();
    }

    private Marks saved(Entry image) throws IOException {
        settle();
        return catalog.read(image);
    }

    private void settle() {
        assertThat(marks.settle()).isTrue();
        onEventThread(() -> {});
    }

    private static void onEventThread(Runnable code) {
        CompletableFuture.runAsync(code, EventQueue::invokeLater).join();
    }

    private static Entry image() {
        return Entry.builder(URI.create("test:/" + UUID.randomUUID() + "/a.jpg"), "a.jpg")
                .remote(true)
                .content(InputStream::nullInputStream)
                .build();
    }
}
