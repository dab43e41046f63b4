package org.vitrine.catalog.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;

/** The tags as buttons that remove them, over a field that adds more and offers those in use. */
@Messages({
    "TagEditor.add=Add tags",
    "TagEditor.hint=Separate tags with commas, and levels with |, as in Birds|Heron. Up and Down choose a suggestion.",
    "# {0} - tag",
    "TagEditor.remove=Remove the tag {0}"
})
final class TagEditor extends JPanel {
    private static final int MAX_SUGGESTIONS = 8;
    private static final int CHIP_GAP = 3;

    private final Supplier<List<Entry>> images;
    private final JPanel chips = new Chips();
    private final JTextField field = new JTextField();
    private final JPopupMenu popup = new JPopupMenu();
    private final JList<String> suggestions = new JList<>();
    private List<String> inUse = List.of();
    private List<String> shown = List.of();
    private Runnable done = () -> {};

    TagEditor(Supplier<List<Entry>> images) {
        super(new BorderLayout());
        this.images = images;
        add(chips, BorderLayout.PAGE_END);
        add(field, BorderLayout.PAGE_START);
        field.putClientProperty("JTextField.placeholderText", Bundle.TagEditor_add());
        field.setToolTipText(Bundle.TagEditor_hint());
        field.getAccessibleContext().setAccessibleName(Bundle.TagEditor_add());
        ((JComponent) suggestions.getCellRenderer()).putClientProperty("html.disable", true);
        suggestions.setFocusable(false);
        popup.setFocusable(false);
        popup.add(suggestions);
        suggestions.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                commit();
            }
        });
        TextFields.onEdit(field, typed -> EventQueue.invokeLater(this::suggest));
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                switch (event.getKeyCode()) {
                    case KeyEvent.VK_DOWN -> choose(1);
                    case KeyEvent.VK_UP -> choose(-1);
                    case KeyEvent.VK_ENTER -> commit();
                    case KeyEvent.VK_ESCAPE -> field.setText("");
                    default -> {}
                }
            }
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                RequestProcessor.getDefault().execute(TagEditor.this::readTagsInUse);
            }
        });
    }

    /** The tags that hold what was typed, whatever the case and accents; those with a level that starts with it first. */
    static List<String> matching(String typed, List<String> tags) {
        String part = PlainText.folded(typed.strip());
        return tags.stream()
                .filter(tag -> !part.isEmpty() && PlainText.folded(tag).contains(part))
                .sorted(Comparator.comparing(tag ->
                        TagPaths.levels(PlainText.folded(tag)).stream().noneMatch(level -> level.startsWith(part))))
                .limit(MAX_SUGGESTIONS)
                .toList();
    }

    JComponent field() {
        return field;
    }

    /** Runs when Enter is pressed with nothing more to add. */
    void onDone(Runnable code) {
        done = code;
    }

    void show(List<String> tags) {
        if (tags.equals(shown)) {
            return;
        }
        shown = tags;
        chips.removeAll();
        for (String tag : tags) {
            JButton chip = new JButton(
                    new RunnableAction(PlainText.of(tag) + "  ×", () -> MarkEdits.removeTag(images.get(), tag)));
            chip.putClientProperty("FlatLaf.style", "arc: 999; margin: 0,8,0,6; minimumWidth: 0; font: -2");
            chip.setRequestFocusEnabled(false);
            chip.setToolTipText(Bundle.TagEditor_remove(tag));
            chip.getAccessibleContext().setAccessibleName(Bundle.TagEditor_remove(tag));
            chips.add(chip);
        }
        revalidate();
        repaint();
    }

    private void readTagsInUse() {
        try {
            List<String> tags = TagPaths.withAncestors(Catalog.getDefault().tags());
            EventQueue.invokeLater(() -> {
                inUse = tags;
                suggest();
            });
        } catch (IOException e) {
            Logger.getLogger(TagEditor.class.getName()).log(Level.FINE, "Storing the tag will report this", e);
        }
    }

    private void suggest() {
        String typed = field.getText();
        List<String> found = matching(typed.substring(typed.lastIndexOf(',') + 1), inUse);
        suggestions.setListData(found.toArray(String[]::new));
        popup.setVisible(false);
        if (!found.isEmpty() && field.isFocusOwner()) {
            suggestions.setFixedCellWidth(field.getWidth() - popup.getInsets().left - popup.getInsets().right);
            popup.show(field, 0, field.getHeight());
        }
    }

    private void choose(int by) {
        int count = suggestions.getModel().getSize();
        if (count > 0) {
            suggestions.setSelectedIndex(
                    Math.floorMod(Math.max(suggestions.getSelectedIndex(), by < 0 ? 0 : -1) + by, count));
        }
    }

    private void commit() {
        if (field.getText().isBlank()) {
            done.run();
            return;
        }
        List<String> tags = new ArrayList<>(List.of(field.getText().split(",", -1)));
        if (popup.isVisible() && suggestions.getSelectedValue() != null) {
            tags.set(tags.size() - 1, suggestions.getSelectedValue());
        }
        MarkEdits.addTags(images.get(), tags);
        field.setText("");
    }

    /** FlowLayout wraps its rows but asks for the height of one. */
    private static final class Chips extends JPanel {
        Chips() {
            super(new FlowLayout(FlowLayout.LEADING, CHIP_GAP, CHIP_GAP));
        }

        @Override
        public Dimension getPreferredSize() {
            int room = getParent().getWidth() - CHIP_GAP;
            int used = room;
            int height = 0;
            for (Component chip : getComponents()) {
                Dimension size = chip.getPreferredSize();
                used += size.width + CHIP_GAP;
                if (used > room) {
                    used = size.width + CHIP_GAP;
                    height += size.height + CHIP_GAP;
                }
            }
            return new Dimension(0, height);
        }

        @Override
        public Dimension getMinimumSize() {
            return getPreferredSize();
        }
    }
}
