package org.vitrine.explorer.rows;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JViewport;
import javax.swing.RepaintManager;
import javax.swing.Timer;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.EntryListModel;
import org.vitrine.widgets.FolderPreviews;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;
import org.vitrine.widgets.TileRow;
import org.vitrine.widgets.Tiles;

/** Entries in justified rows. A tile shows only once its place is certain, and then stays there. */
public class JustifiedList extends JList<Entry> {
    /** How long an empty screen waits for slow headers, before it shows square tiles. */
    private static final int PATIENCE_MILLIS = 1200;

    private static final int SCROLL_UNIT = 32;

    private final EntryListModel model;
    private final transient Thumbnails thumbnails;
    private final transient Tiles tiles;
    private final transient PaintedTiles painted;
    private final transient PictureShapes shapes = new PictureShapes(this::settleLater);
    private final AtomicBoolean settlingDue = new AtomicBoolean();
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> settle(true));
    private transient JustifiedRows rows = new JustifiedRows(0, 1, 1);
    private List<Entry> entries = List.of();
    private List<Integer> awaitedBlocks = List.of();
    private int rowHeight = 1;

    /** @param side what a square thumbnail of about the same area would have */
    @SuppressWarnings("this-escape")
    public JustifiedList(EntryListModel model, int side) {
        super(model);
        this.model = model;
        thumbnails = new Thumbnails(this, side);
        tiles = new Tiles(this, thumbnails);
        painted = new PaintedTiles(thumbnails);
        thumbnails.onArrival(this::settleLater);
        patience.setRepeats(false);
        // These keep the look and feel from measuring every entry.
        setFixedCellWidth(1);
        setFixedCellHeight(1);
        setBackground(ThemeColours.surround());
        setTransferHandler(null);
        JLabel spoken = new JLabel();
        setCellRenderer((list, entry, index, selected, focused) -> {
            spoken.getAccessibleContext().setAccessibleName(thumbnails.spokenName(entry));
            return spoken;
        });
        addHierarchyListener(event -> settleLater());
        addListSelectionListener(event -> repaint());
        addPropertyChangeListener("dropLocation", event -> repaint());
        ImageRotations.getDefault().onChange(this::settleLater);
        RowKeys.install(this);
        setSide(side);
    }

    public final void setSide(int side) {
        int wanted = TileRow.heightFor(side);
        if (wanted != rowHeight) {
            thumbnails.setSide(TileRow.thumbnailSideFor(side));
            keepingPlace(firstInView(), () -> {
                rowHeight = wanted;
                rows.resize(getWidth(), rowHeight);
            });
        }
    }

    public final void showFoldersBy(FolderPreviews previews) {
        thumbnails.showFoldersBy(previews);
    }

    /** The index of the tile under a point, or -1 where there is none. */
    public final int indexAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && rows().boundsOf(index).contains(point) ? index : -1;
    }

    /** Whether the tiles in view have their places. */
    public final boolean isSettled() {
        return blocksInView(0).stream().allMatch(block -> rows.shapesOf(block).isPresent());
    }

    /** The rows of the model as it is now, which tells its listeners in no certain order. */
    @SuppressWarnings("ReferenceEquality") // The list is replaced whole.
    private JustifiedRows rows() {
        List<Entry> old = entries;
        if (old != model.entries()) {
            entries = model.entries();
            if (entries.isEmpty()) {
                shapes.forget();
            }
            if (!isShowing() || !entries.equals(old)) {
                rows = new JustifiedRows(entries.size(), getWidth(), rowHeight);
                awaitedBlocks = List.of();
                // What is known already shows without a blank frame.
                for (int block : isShowing() ? blocksInView(1) : List.<Integer>of()) {
                    shapes.of(entriesOf(block)).ifPresent(known -> rows.setShapes(block, known));
                }
            }
        }
        return rows;
    }

    private void settleLater() {
        if (!settlingDue.getAndSet(true)) {
            EventQueue.invokeLater(() -> {
                settlingDue.set(false);
                settle(false);
                painted.takeChanged(entries, firstInView(), isShowing() ? lastInView() : -1)
                        .forEach(index -> repaint(rows.boundsOf(index)));
            });
        }
    }

    private void settle(boolean byGuessing) {
        List<Integer> near = isShowing() ? blocksInView(1) : List.of();
        List<Integer> inView = blocksInView(0);
        for (int block : near) {
            Optional<List<Float>> known =
                    byGuessing && inView.contains(block) && rows.shapesOf(block).isEmpty()
                            ? Optional.of(shapes.guessing(entriesOf(block)))
                            : shapes.of(entriesOf(block));
            if (known.isPresent() && !known.equals(rows.shapesOf(block))) {
                adopt(block, known.get());
            }
        }
        List<Integer> awaited = near.stream()
                .filter(block -> rows.shapesOf(block).isEmpty())
                .sorted(Comparator.comparing(block -> !inView.contains(block)))
                .toList();
        if (!awaited.equals(awaitedBlocks)) {
            awaitedBlocks = awaited;
            shapes.want(
                    awaited.stream().flatMap(block -> entriesOf(block).stream()).toList());
            patience.stop();
        }
        if (awaited.stream().anyMatch(blocksInView(0)::contains)) {
            patience.start();
        }
    }

    /** Tiles that show stay where they are. A lead that a key has just sent into the unknown stays in view. */
    private void adopt(int block, List<Float> known) {
        int lead = isSelectionEmpty() ? -1 : getLeadSelectionIndex();
        boolean leadAwaited = lead >= 0
                && lead < rows.count()
                && rows.shapesOf(lead / JustifiedRows.BLOCK).isEmpty()
                && getVisibleRect().intersects(rows.boundsOf(lead));
        int anchor = blocksInView(0).stream()
                .filter(shown -> rows.shapesOf(shown).isPresent())
                .map(shown -> Math.max(firstInView(), shown * JustifiedRows.BLOCK))
                .findFirst()
                .orElse(firstInView());
        boolean unseen = !blocksInView(0).contains(block);
        Runnable adoption = () -> keepingPlace(anchor, () -> rows.setShapes(block, known));
        if (unseen && getParent() instanceof JViewport viewport) {
            withoutRepainting(viewport, adoption);
        } else {
            adoption.run();
        }
        if (leadAwaited) {
            scrollRectToVisible(rows.boundsOf(lead));
        }
    }

    /** Swing repaints all of a view whose height changes, which would cost a scroll one frame for each block. */
    private void withoutRepainting(JViewport viewport, Runnable change) {
        RepaintManager repaints = RepaintManager.currentManager(this);
        Rectangle ownDue = repaints.getDirtyRegion(this);
        Rectangle viewportDue = repaints.getDirtyRegion(viewport);
        int first = firstInView();
        int offset = rows.boundsOf(first).y + getY();
        change.run();
        if (ownDue.isEmpty() && viewportDue.isEmpty() && rows.boundsOf(first).y + getY() == offset) {
            repaints.markCompletelyClean(this);
            repaints.markCompletelyClean(viewport);
        }
    }

    private void keepingPlace(int anchor, Runnable change) {
        int scrolled = getVisibleRect().y;
        int offset = anchor < 0 ? 0 : scrolled - rows.boundsOf(anchor).y;
        change.run();
        if (getParent() instanceof JViewport viewport) {
            int height = Math.max(viewport.getHeight(), rows.height());
            int top = anchor < 0 || scrolled == 0 ? 0 : rows.boundsOf(anchor).y + offset;
            super.setBounds(0, -Math.max(0, Math.min(top, height - viewport.getHeight())), getWidth(), height);
            // It tells the scroll bar.
            viewport.doLayout();
        }
        revalidate();
        repaint();
    }

    private int firstInView() {
        return locationToIndex(getVisibleRect().getLocation());
    }

    private int lastInView() {
        return locationToIndex(new Point(getWidth(), (int) getVisibleRect().getMaxY()));
    }

    /** @param further how many on either side too */
    private List<Integer> blocksInView(int further) {
        return rows().count() == 0
                ? List.of()
                : IntStream.rangeClosed(
                                Math.max(0, firstInView() / JustifiedRows.BLOCK - further),
                                Math.min(rows.blocks() - 1, lastInView() / JustifiedRows.BLOCK + further))
                        .boxed()
                        .toList();
    }

    private List<Entry> entriesOf(int block) {
        return entries.subList(block * JustifiedRows.BLOCK, rows.endOf(block));
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        if (width == getWidth()) {
            super.setBounds(x, y, width, height);
        } else {
            int anchor = firstInView();
            super.setBounds(x, y, width, height);
            keepingPlace(anchor, () -> rows.resize(width, rowHeight));
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        Rectangle clip = g.getClipBounds();
        g.setColor(getBackground());
        g.fill(clip);
        if (rows().count() == 0) {
            return;
        }
        settleLater();
        thumbnails.want(entries, firstInView(), lastInView());
        int dropped = getDropLocation() == null ? -1 : getDropLocation().getIndex();
        int last = rows.nearest(getWidth(), clip.y + clip.height);
        for (int index = rows.nearest(0, clip.y); index <= last; index++) {
            Rectangle tile = rows.boundsOf(index);
            if (rows.shapesOf(index / JustifiedRows.BLOCK).isPresent() && tile.intersects(clip)) {
                painted.notePainting(index, entries.get(index));
                tiles.paint(g, entries.get(index), tile);
                boolean lead = isFocusOwner() && !isSelectionEmpty() && index == getLeadSelectionIndex();
                Tiles.paintSelection(g, tile, isSelectedIndex(index) || index == dropped, lead);
            }
        }
    }

    @Override
    protected void processFocusEvent(FocusEvent event) {
        super.processFocusEvent(event);
        repaint();
    }

    @Override
    public int locationToIndex(Point point) {
        return rows().count() == 0 ? -1 : rows.nearest(point.x, point.y);
    }

    @Override
    public @Nullable Point indexToLocation(int index) {
        Rectangle bounds = getCellBounds(index, index);
        return bounds == null ? null : bounds.getLocation();
    }

    @Override
    public @Nullable Rectangle getCellBounds(int one, int other) {
        return Math.min(one, other) < 0 || Math.max(one, other) >= rows().count()
                ? null
                : rows.boundsOf(one).union(rows.boundsOf(other));
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, rows().height());
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_UNIT;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = indexAt(event.getPoint());
        return index < 0 ? null : thumbnails.toolTipOf(entries.get(index));
    }

    /** Typing filters or marks here, and JList's own search would read every name. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJList() {
                @Override
                public AccessibleStateSet getAccessibleStateSet() {
                    AccessibleStateSet states = super.getAccessibleStateSet();
                    if (!isSettled()) {
                        states.add(AccessibleState.BUSY);
                    }
                    return states;
                }
            };
        }
        return accessibleContext;
    }
}
