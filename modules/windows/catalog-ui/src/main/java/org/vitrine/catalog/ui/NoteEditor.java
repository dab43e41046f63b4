package org.vitrine.catalog.ui;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.TextFields;

/** The note, stored at each pause in typing, and always for the images that it was typed for. */
final class NoteEditor extends JScrollPane {
    /** Where notes go. */
    @FunctionalInterface
    interface Store {
        /** @param written runs on the event thread when the write has ended, well or not */
        void revise(List<Entry> images, NoteRevision revision, Runnable written);
    }

    private static final int MAX_SEEN = 100;
    private static final int PAUSE_MILLIS = 400;
    private static @Nullable NoteEditor unsaved;

    private final JTextArea text = new JTextArea() {
        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getText().isEmpty()) {
                Graphics2D g = (Graphics2D) graphics.create();
                GraphicsUtils.configureDefaultRenderingHints(g);
                g.setColor(UIManager.getColor("TextField.placeholderForeground"));
                g.drawString(
                        Bundle.MarkEdits_note(),
                        getInsets().left,
                        getInsets().top + g.getFontMetrics().getAscent());
                g.dispose();
            }
        }
    };
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> store());
    private final Store notes;
    private final Deque<String> seen = new ArrayDeque<>();
    private final Set<Object> writesUnderWay = new HashSet<>();
    private List<Entry> images = List.of();
    private String stored = "";
    private boolean showing;

    NoteEditor(Store notes) {
        this.notes = notes;
        setViewportView(text);
        pause.setRepeats(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        text.getAccessibleContext().setAccessibleName(Bundle.MarkEdits_note());
        TextFields.onEdit(text, typed -> {
            if (!showing) {
                unsaved = this;
                pause.restart();
            }
        });
        text.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                store();
            }
        });
    }

    /** Stores what was typed in the last moment, as the app closes. */
    static void storeUnsaved() {
        if (unsaved != null) {
            unsaved.store();
        }
    }

    JComponent field() {
        return text;
    }

    void setImages(List<Entry> newImages) {
        store();
        images = newImages;
        seen.clear();
        writesUnderWay.clear();
        stored = "";
        replaceText("", 0);
        text.setEnabled(!images.isEmpty());
    }

    /** Shows the catalog's note. While the user is typing, only what is new in it is put above the typing. */
    void show(String note) {
        if (note.equals(stored)) {
            return;
        }
        stored = note;
        if (equals(unsaved) || !writesUnderWay.isEmpty()) {
            putAbove(revision().unseenPartOf(note));
        } else if (!note.equals(text.getText())) {
            replaceText(note, Math.min(text.getCaretPosition(), note.length()));
        }
        remember(note);
    }

    private void putAbove(String unseen) {
        if (unseen.isEmpty()) {
            return;
        }
        // This is what the writes that are under way will make of the note.
        List.copyOf(seen).forEach(earlier -> remember(NoteRevision.join(unseen, earlier)));
        String both = NoteRevision.join(unseen, text.getText());
        replaceText(
                both, text.getCaretPosition() + both.length() - text.getText().length());
    }

    private void replaceText(String note, int caret) {
        showing = true;
        text.setText(note);
        text.setCaretPosition(caret);
        showing = false;
    }

    private NoteRevision revision() {
        return new NoteRevision(List.copyOf(seen), text.getText());
    }

    private void remember(String note) {
        seen.remove(note);
        seen.addFirst(note);
        if (seen.size() > MAX_SEEN) {
            seen.removeLast();
        }
    }

    private void store() {
        pause.stop();
        if (equals(unsaved)) {
            unsaved = null;
            Object write = new Object();
            writesUnderWay.add(write);
            notes.revise(images, revision(), () -> writesUnderWay.remove(write));
            remember(text.getText());
        }
    }
}
