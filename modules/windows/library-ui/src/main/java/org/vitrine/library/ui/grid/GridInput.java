package org.vitrine.library.ui.grid;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.dnd.DragSource;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import javax.swing.Action;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.library.ui.model.PictureSelection;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.EntryDrags;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.RunnableAction;

/** The mouse and the keys of a {@link PictureGrid}. */
final class GridInput extends MouseAdapter {
    private static final int WHEEL_PIXELS = 90;

    private final PictureGrid grid;
    private final PictureSelection selection;
    private @Nullable Point pressedOnPicture;

    private GridInput(PictureGrid grid, PictureSelection selection) {
        this.grid = grid;
        this.selection = selection;
    }

    static void install(PictureGrid grid, PictureSelection selection) {
        GridInput input = new GridInput(grid, selection);
        grid.addMouseListener(input);
        grid.addMouseMotionListener(input);
        grid.addMouseWheelListener(input);
        EntryDrags.handlerFor(selection::entries, point -> Optional.empty())
                .ifPresent(handler -> EntryDrags.install(grid, handler));
        input.bindMove("LEFT", lead -> lead - 1);
        input.bindMove("RIGHT", lead -> lead + 1);
        input.bindMove("UP", lead -> grid.sections().above(lead));
        input.bindMove("DOWN", lead -> grid.sections().below(lead));
        input.bindMove("PAGE_UP", lead -> input.screensFrom(lead, -1));
        input.bindMove("PAGE_DOWN", lead -> input.screensFrom(lead, 1));
        input.bindMove("HOME", lead -> 0);
        input.bindMove("END", lead -> Integer.MAX_VALUE);
        RunnableAction.bind(grid, "ctrl A", selection::selectAll);
        RunnableAction.bind(grid, "meta A", selection::selectAll);
        RunnableAction.bind(grid, "ENTER", input::open);
        RunnableAction.bind(grid, "CONTEXT_MENU", input::showMenuAtLead);
        RunnableAction.bind(grid, "shift F10", input::showMenuAtLead);
    }

    private void bindMove(String key, IntUnaryOperator target) {
        RunnableAction.bind(grid, key, () -> move(target, selection::selectOnly));
        RunnableAction.bind(grid, "shift " + key, () -> move(target, selection::extendTo));
    }

    private void move(IntUnaryOperator target, IntConsumer select) {
        int count = grid.sections().count();
        if (count > 0) {
            // With nothing selected, an arrow starts at the first picture in sight.
            int first = grid.sections().nearest(0, grid.scroll().getValue());
            int moved = target.applyAsInt(selection.lead() < 0 ? first : selection.lead());
            boolean toAnEnd = moved == 0 || moved >= count;
            int index = Math.max(0, Math.min(count - 1, selection.lead() < 0 && !toAnEnd ? first : moved));
            select.accept(index);
            grid.reveal(index);
        }
    }

    private int screensFrom(int index, int screens) {
        Rectangle bounds = grid.sections().boundsOf(index);
        return grid.sections()
                .nearest((int) bounds.getCenterX(), (int) bounds.getCenterY() + screens * grid.getHeight());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        grid.requestFocusInWindow();
        int index = grid.indexAt(event.getPoint());
        boolean left = SwingUtilities.isLeftMouseButton(event);
        pressedOnPicture = null;
        if (index < 0) {
            selection.clear();
        } else if (left && event.isShiftDown()) {
            selection.extendTo(index);
        } else if (left && (event.isControlDown() || event.isMetaDown())) {
            selection.toggle(index);
        } else {
            pressedOnPicture = left ? event.getPoint() : null;
            if (!selection.has(index)) {
                selection.selectOnly(index);
            }
        }
        showMenuIfAsked(event);
    }

    /** A press on one of several selected pictures may start a drag of them all, so only its release narrows them. */
    @Override
    public void mouseReleased(MouseEvent event) {
        int index = pressedOnPicture == null ? -1 : grid.indexAt(pressedOnPicture);
        pressedOnPicture = null;
        if (index >= 0 && selection.count() > 1) {
            selection.selectOnly(index);
        }
        showMenuIfAsked(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        TransferHandler handler = grid.getTransferHandler();
        if (handler != null
                && pressedOnPicture != null
                && pressedOnPicture.distance(event.getPoint()) > DragSource.getDragThreshold()) {
            pressedOnPicture = null;
            handler.exportAsDrag(grid, event, TransferHandler.COPY);
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (SwingUtilities.isLeftMouseButton(event)
                && event.getClickCount() == 2
                && grid.indexAt(event.getPoint()) >= 0) {
            open();
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        grid.scroll().setValue(grid.scroll().getValue() + (int) (event.getPreciseWheelRotation() * WHEEL_PIXELS));
    }

    private void open() {
        if (grid.sections().count() > 0) {
            ImageViewer.getDefault().show(false);
        }
    }

    private void showMenuIfAsked(MouseEvent event) {
        if (event.isPopupTrigger()) {
            showMenu(event.getX(), event.getY());
        }
    }

    private void showMenuAtLead() {
        if (selection.lead() >= 0) {
            Rectangle at = grid.boundsOf(selection.lead());
            showMenu((int) at.getCenterX(), (int) at.getCenterY());
        }
    }

    @Messages({"GridInput.open=Open", "GridInput.inFolder=Show in Its Folder"})
    private void showMenu(int x, int y) {
        List<Entry> selected = selection.entries();
        if (selected.isEmpty()) {
            return;
        }
        List<@Nullable Action> actions = new ArrayList<>();
        actions.add(new RunnableAction(Bundle.GridInput_open(), this::open));
        if (selected.size() == 1 && Locations.parent(selected.get(0).location()).isPresent()) {
            actions.add(new RunnableAction(
                    Bundle.GridInput_inFolder(),
                    () -> Browser.getDefault().reveal(selected.get(0).location())));
        }
        actions.add(null);
        actions.addAll(SelectionMenu.actionsFor(selected));
        Utilities.actionsToPopup(actions.toArray(Action[]::new), grid).show(grid, x, y);
    }
}
