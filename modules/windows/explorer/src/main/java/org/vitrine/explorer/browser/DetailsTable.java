package org.vitrine.explorer.browser;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.DropMode;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableCellRenderer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Order;
import org.vitrine.widgets.EntryListModel;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Thumbnails;

/** One row for each entry, with a small preview and a column for each chosen attribute. */
final class DetailsTable extends JTable implements EntryView {
    private static final int PREVIEW = 36;

    private final BrowserModel browsing;
    private final EntryListModel list;
    private final Thumbnails thumbnails = new Thumbnails(this, PREVIEW);
    private final Columns columns = new Columns();

    @Messages("DetailsTable.name=Details")
    DetailsTable(BrowserModel browsing) {
        this.browsing = browsing;
        list = browsing.selection().list();
        setRowHeight(PREVIEW + 6);
        setFillsViewportHeight(true);
        setShowGrid(false);
        setIntercellSpacing(new Dimension());
        setDragEnabled(true);
        setDropMode(DropMode.ON);
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        setDefaultRenderer(Object.class, new Cell());
        getAccessibleContext().setAccessibleName(Bundle.DetailsTable_name());
        setModel(columns);
        showColumns();
        installHeader();
        browsing.settings().onChange(this::showColumns);
        list.addListDataListener(new ListDataListener() {
            @Override
            public void contentsChanged(ListDataEvent event) {
                // A table event would clear the selection, which is not the table's to change.
                resizeAndRepaint();
                getTableHeader().repaint();
            }

            @Override
            public void intervalAdded(ListDataEvent event) {}

            @Override
            public void intervalRemoved(ListDataEvent event) {}
        });
    }

    @Override
    public int rowAt(Point point) {
        return rowAtPoint(point);
    }

    @Override
    public int firstVisibleRow() {
        return rowAtPoint(getVisibleRect().getLocation());
    }

    @Override
    public Rectangle boundsOf(int row) {
        return getCellRect(row, 0, true);
    }

    @Override
    protected void paintComponent(Graphics g) {
        Rectangle view = getVisibleRect();
        thumbnails.want(list.entries(), view.y / getRowHeight(), (view.y + view.height) / getRowHeight());
        super.paintComponent(g);
    }

    private void showColumns() {
        List<Attribute<?>> wanted = browsing.settings().columns();
        if (wanted.equals(columns.attributes)) {
            return;
        }
        columns.attributes = wanted;
        // Setting a selection model clears it, so the shared one is lent once and columns are made by hand.
        createDefaultColumnsFromModel();
        if (!getSelectionModel().equals(browsing.selection().model())) {
            selectionModel.removeListSelectionListener(this);
            selectionModel = browsing.selection().model();
            selectionModel.addListSelectionListener(this);
        }
        for (int i = 0; i < wanted.size(); i++) {
            getColumnModel()
                    .getColumn(i)
                    .setPreferredWidth(i == 0 ? 280 : wanted.get(i).type() == Instant.class ? 200 : 100);
        }
    }

    private void installHeader() {
        JTableHeader header = getTableHeader();
        header.setReorderingAllowed(false);
        TableCellRenderer plain = header.getDefaultRenderer();
        header.setDefaultRenderer((table, name, selected, focused, row, column) -> {
            JLabel label = (JLabel) plain.getTableCellRendererComponent(table, name, false, false, row, column);
            Order order = browsing.folder().order();
            boolean sorted = order.attribute().equals(Optional.of(columns.attributes.get(column)));
            label.setIcon(
                    sorted
                            ? UIManager.getIcon(
                                    order.isDescending() ? "Table.descendingSortIcon" : "Table.ascendingSortIcon")
                            : null);
            label.setHorizontalAlignment(alignmentOf(column));
            return label;
        });
        header.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = header.columnAtPoint(event.getPoint());
                if (SwingUtilities.isRightMouseButton(event)) {
                    JPopupMenu menu = new JPopupMenu();
                    ViewMenus.fillColumns(menu);
                    menu.show(header, event.getX(), event.getY());
                } else if (column >= 0) {
                    Order ascending = Order.by(columns.attributes.get(column));
                    browsing.folder()
                            .setOrder(ascending.descending(
                                    browsing.folder().order().equals(ascending)));
                }
            }
        });
    }

    private int alignmentOf(int column) {
        return Number.class.isAssignableFrom(columns.attributes.get(column).type())
                ? SwingConstants.TRAILING
                : SwingConstants.LEADING;
    }

    @Messages({"# {0} - a name", "DetailsTable.pair={0}   [RAW+JPG]"})
    private final class Columns extends AbstractTableModel {
        List<Attribute<?>> attributes = List.of();

        @Override
        public int getRowCount() {
            return list.getSize();
        }

        @Override
        public int getColumnCount() {
            return attributes.size();
        }

        @Override
        public String getColumnName(int column) {
            return attributes.get(column).displayName();
        }

        @Override
        public Object getValueAt(int row, int column) {
            Entry entry = list.getElementAt(row);
            String value = attributes.get(column).text(entry);
            boolean pair = column == 0
                    && !browsing.selection().rows().companionsOf(entry).isEmpty();
            String text = pair ? Bundle.DetailsTable_pair(value) : value;
            return PlainText.of(
                    column > 0
                            ? text
                            : thumbnails
                                    .failure(entry)
                                    .map(problem -> text + " (" + problem.cause() + ")")
                                    .orElse(text));
        }
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(table, value, selected, false, row, column);
            setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
            setHorizontalAlignment(alignmentOf(column));
            setIconTextGap(10);
            setIcon(column == 0 ? new Preview(list.getElementAt(row), thumbnails) : null);
            return this;
        }
    }

    private record Preview(Entry entry, Thumbnails thumbnails) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D g = (Graphics2D) graphics.create();
            thumbnails.paint(g, entry, x, y);
            g.dispose();
        }

        @Override
        public int getIconWidth() {
            return PREVIEW;
        }

        @Override
        public int getIconHeight() {
            return PREVIEW;
        }
    }
}
