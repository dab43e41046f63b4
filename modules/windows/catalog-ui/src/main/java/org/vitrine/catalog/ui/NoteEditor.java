package org.vitrine.catalog.ui;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
    private final Deque<String> onTheirWay = new ArrayDeque<>();
    private List<Entry> images = List.of();
    private String stored = "";
    private boolean showing;

    NoteEditor() {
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
        onTheirWay.clear();
        stored = "";
        replaceText("");
        text.setEnabled(!images.isEmpty());
    }

    /** Shows the catalog's note, unless that is only an earlier state of what the user is typing. */
    void show(String note) {
        if (note.equals(stored)) {
            return;
        }
        stored = note;
        if (!onTheirWay.remove(note) && !equals(unsaved)) {
            replaceText(note);
        }
    }

    private void replaceText(String note) {
        showing = true;
        text.setText(note);
        text.setCaretPosition(0);
        showing = false;
    }

    private void store() {
        pause.stop();
        if (equals(unsaved)) {
            unsaved = null;
            onTheirWay.add(text.getText());
            MarkEdits.setNote(images, text.getText());
        }
    }
}
