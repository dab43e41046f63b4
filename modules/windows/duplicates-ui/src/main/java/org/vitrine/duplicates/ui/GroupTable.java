package org.vitrine.duplicates.ui;

import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.duplicates.api.Group;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;

/** A row for each group, and in it a card for each copy. */
final class GroupTable extends JTable {
    private final DuplicateReview review;
    private final Thumbnails thumbnails = new Thumbnails(this, CopyCard.PICTURE);
    private final CopyCard card;
    private final Copies copies = new Copies();

    @Messages("GroupTable.name=Groups of duplicates")
    GroupTable(DuplicateReview review, Runnable trash) {
        this.review = review;
        card = new CopyCard(review, thumbnails);
        setModel(copies);
        setDefaultRenderer(Object.class, card);
        setTableHeader(null);
        setRowHeight(card.cardHeight() + 1);
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setCellSelectionEnabled(true);
        setShowGrid(false);
        setFillsViewportHeight(true);
        setBackground(ThemeColours.surround());
        setTransferHandler(null);
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getAccessibleContext().setAccessibleName(Bundle.GroupTable_name());
        RunnableAction.bind(this, "SPACE", this::toggleCurrent);
        RunnableAction.bind(this, "ENTER", this::viewCurrent);
        RunnableAction.bind(this, "DELETE", trash);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                Rectangle cell = getCellRect(getSelectedRow(), getSelectedColumn(), false);
                if (card.choiceArea().contains(event.getX() - cell.x, event.getY() - cell.y)) {
                    toggleCurrent();
                } else if (event.getClickCount() == 2 && cell.contains(event.getPoint())) {
                    viewCurrent();
                }
            }
        });
        review.onChange(this::follow);
    }

    /** The copy that the keyboard is on. */
    Optional<Entry> current() {
        return copyAt(getSelectedRow(), getSelectedColumn()).map(Copy::entry);
    }

    /** Rows differ in length, and the keyboard stays on a copy. */
    @Override
    public void changeSelection(int row, int column, boolean toggle, boolean extend) {
        if (row >= 0 && row < copies.groups.size()) {
            super.changeSelection(
                    row, Math.min(column, copies.groups.get(row).copies().size() - 1), false, false);
        }
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() > getPreferredSize().width;
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return getRowHeight() / 6;
    }

    @Override
    protected void paintComponent(Graphics g) {
        Rectangle view = getVisibleRect();
        int firstRow = view.y / getRowHeight();
        int endRow = Math.min(getRowCount(), (view.y + view.height) / getRowHeight() + 1);
        List<Entry> shown = new ArrayList<>();
        for (int row = firstRow; row < endRow; row++) {
            for (int column = view.x / CopyCard.CARD_WIDTH;
                    column * CopyCard.CARD_WIDTH < view.x + view.width;
                    column++) {
                copyAt(row, column)
                        .map(Copy::entry)
                        .filter(copy -> !review.isGone(copy))
                        .ifPresent(shown::add);
            }
        }
        thumbnails.want(shown, 0, shown.size() - 1);
        super.paintComponent(g);
        g.setColor(UIManager.getColor("Separator.foreground"));
        for (int row = firstRow + 1; row <= endRow; row++) {
            g.fillRect(view.x, row * getRowHeight() - 1, view.width, 1);
        }
    }

    private void follow() {
        if (!copies.groups.equals(review.groups())) {
            copies.groups = review.groups();
            copies.longest = copies.groups.stream()
                    .mapToInt(group -> group.copies().size())
                    .max()
                    .orElse(0);
            copies.fireTableStructureChanged();
            for (TableColumn column : Collections.list(getColumnModel().getColumns())) {
                column.setMinWidth(CopyCard.CARD_WIDTH);
                column.setMaxWidth(CopyCard.CARD_WIDTH);
            }
            changeSelection(0, 0, false, false);
        }
        repaint();
    }

    private Optional<Copy> copyAt(int row, int column) {
        List<Copy> group = row < 0 || row >= copies.groups.size()
                ? List.of()
                : copies.groups.get(row).copies();
        return column < 0 || column >= group.size() ? Optional.empty() : Optional.of(group.get(column));
    }

    private void toggleCurrent() {
        current()
                .ifPresent(copy -> StatusDisplayer.getDefault()
                        .setStatusText(review.toggle(copies.groups.get(getSelectedRow()), copy)
                                .orElse("")));
    }

    private void viewCurrent() {
        current().ifPresent(copy -> Browser.getDefault().open(copy.location()));
    }

    private final class Copies extends AbstractTableModel {
        List<Group> groups = List.of();
        int longest;

        @Override
        public int getRowCount() {
            return groups.size();
        }

        @Override
        public int getColumnCount() {
            return longest;
        }

        @Override
        public @Nullable Object getValueAt(int row, int column) {
            return copyAt(row, column).orElse(null);
        }
    }
}
