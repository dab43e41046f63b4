package org.vitrine.catalog.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Entry;

/** The store ends a write only when a test says so. Each test is one event, so the editor's timer never comes between. */
class NoteEditorTest {
    private record Write(List<Entry> images, NoteRevision revision, Runnable written, boolean onEventThread) {}

    private final Entry heron = image("heron.jpg");
    private final Entry swan = image("swan.jpg");
    private final Map<Entry, String> notes = new HashMap<>(Map.of(heron, "At the weir", swan, "On the lake"));
    private final Deque<Write> writes = new ArrayDeque<>();
    private NoteEditor editor;
    private JTextArea field;

    @Test
    void aNoteThatLoadsDuringTypingGoesAboveIt() {
        editing(List.of(heron), () -> {
            type("ear");
            editor.show("At the weir");
            type("ly");
            assertThat(field.getText()).isEqualTo("At the weir\nearly");

            pause();
            endWrite();
            assertThat(notes.get(heron)).isEqualTo("At the weir\nearly");
        });
    }

    @Test
    void aNoteThatNeverLoadsIsKept() {
        editing(List.of(heron), () -> {
            type("ear");
            pause();
            type("ly");
            editor.setImages(List.of(swan));
            endWrite();
            endWrite();
            assertThat(notes).containsEntry(heron, "At the weir\nearly").containsEntry(swan, "On the lake");
        });
    }

    @Test
    void slowWritesNeitherRepeatNorUndoTheTyping() {
        editing(List.of(heron), () -> {
            type("ea");
            pause();
            type("r");
            pause();
            endWriteAndShow();
            type("ly");
            endWriteAndShow();
            pause();
            endWriteAndShow();
            assertThat(field.getText()).isEqualTo(notes.get(heron)).isEqualTo("At the weir\nearly");
        });
    }

    @Test
    void aNoteThatWasShownIsReplacedAlsoAfterAWriteThatFailed() {
        editing(List.of(heron), () -> {
            editor.show("At the weir");
            field.selectAll();
            type("By the");
            pause();
            writes.remove().written().run();
            assertThat(field.getText()).isEqualTo("By the");

            type(" mill");
            pause();
            endWriteAndShow();
            assertThat(notes.get(heron)).isEqualTo("By the mill");
            editor.show("At the weir");
            assertThat(field.getText()).as("after Undo").isEqualTo("At the weir");
        });
    }

    @Test
    void severalImagesKeepTheNotesThatTheyDoNotShare() {
        editing(List.of(heron, swan), () -> {
            type("Ma");
            pause();
            type("y");
            pause();
            endWrite();
            endWrite();
            assertThat(notes).containsEntry(heron, "At the weir\nMay").containsEntry(swan, "On the lake\nMay");
        });
    }

    @Test
    void theExitStoresTheLastTypingOnTheEventThread() {
        editing(List.of(heron), () -> type("last words"));

        assertThat(new MarksLifecycle.Closing().call()).isTrue();

        assertThat(writes).singleElement().satisfies(write -> {
            assertThat(write.revision().typed()).isEqualTo("last words");
            assertThat(write.onEventThread()).isTrue();
        });
    }

    private void editing(List<Entry> images, Runnable steps) {
        Runnable all = () -> {
            editor = new NoteEditor((edited, revision, written) ->
                    writes.add(new Write(edited, revision, written, EventQueue.isDispatchThread())));
            field = (JTextArea) editor.field();
            editor.setImages(images);
            steps.run();
        };
        CompletableFuture.runAsync(all, EventQueue::invokeLater).join();
    }

    private void type(String text) {
        field.replaceSelection(text);
    }

    private static void pause() {
        NoteEditor.storeUnsaved();
    }

    private void endWrite() {
        apply().written().run();
    }

    private void endWriteAndShow() {
        Write write = apply();
        editor.show(notes.get(heron));
        write.written().run();
    }

    private Write apply() {
        Write write = writes.remove();
        write.images().forEach(image -> notes.put(image, write.revision().applyTo(notes.get(image))));
        return write;
    }

    private static Entry image(String name) {
        return Entry.builder(URI.create("test:/" + name), name)
                .content(InputStream::nullInputStream)
                .build();
    }
}
