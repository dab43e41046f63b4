package org.vitrine.viewer;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.ListSelectionModel;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.widgets.EntryListModel;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.ThumbnailList;

/** The sequence as one row of thumbnails, with the current image in the middle. */
final class Filmstrip extends JScrollPane {
    private static final int SIDE = 64;

    private final ImageSequence sequence;
    private final EntryListModel model = new EntryListModel();
    private final ThumbnailList list = new ThumbnailList(model, SIDE, false);

    @Messages("Filmstrip.name=Filmstrip")
    Filmstrip(ImageSequence sequence) {
        super(VERTICAL_SCROLLBAR_NEVER, HORIZONTAL_SCROLLBAR_ALWAYS);
        this.sequence = sequence;
        setViewportView(list);
        // Blitting would paint the strip at once, ahead of the picture.
        getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
        setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, ThemeColours.line()));
        getHorizontalScrollBar().setBackground(ThemeColours.surround());
        list.setVisibleRowCount(1);
        list.setFocusable(false);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.getAccessibleContext().setAccessibleName(Bundle.Filmstrip_name());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                int index = list.indexAt(event.getPoint());
                if (index >= 0) {
                    sequence.moveTo(index);
                }
                list.setSelectedIndex(sequence.index());
            }
        });
        sequence.addChangeListener(event -> follow());
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                follow();
            }
        });
        follow();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(
                0, list.getFixedCellHeight() + getHorizontalScrollBar().getPreferredSize().height + getInsets().top);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing 100,000 entries at each key press is what this avoids.
    private void follow() {
        if (model.entries() != sequence.images()) {
            model.setEntries(sequence.images());
            validate();
        }
        int index = sequence.index();
        if (index < 0) {
            list.clearSelection();
            return;
        }
        list.setSelectedIndex(index);
        int width = getViewport().getWidth();
        int centred = (int) list.getCellBounds(index, index).getCenterX() - width / 2;
        getViewport()
                .setViewPosition(new Point(Math.max(0, Math.min(list.getPreferredSize().width - width, centred)), 0));
    }
}
