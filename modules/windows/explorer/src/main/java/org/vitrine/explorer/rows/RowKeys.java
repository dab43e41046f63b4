package org.vitrine.explorer.rows;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import javax.swing.Action;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JList;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.Tiles;

/** Gives a list's own keys for moving their meaning in rows of unequal tiles. */
final class RowKeys {
    private final JList<?> list;

    private RowKeys(JList<?> list) {
        this.list = list;
    }

    static void install(JList<?> list) {
        RowKeys keys = new RowKeys(list);
        keys.bind("selectPreviousColumn", lead -> lead - 1);
        keys.bind("selectNextColumn", lead -> lead + 1);
        keys.bind("selectPreviousRow", lead -> keys.beyond(lead, -1, 0));
        keys.bind("selectNextRow", lead -> keys.beyond(lead, 1, 0));
        keys.bind("scrollUp", lead -> keys.beyond(lead, -1, list.getVisibleRect().height));
        keys.bind("scrollDown", lead -> keys.beyond(lead, 1, list.getVisibleRect().height));
    }

    private void bind(String action, IntUnaryOperator target) {
        list.getActionMap().put(action, moving(target, list::setSelectedIndex));
        list.getActionMap().put(action + "ExtendSelection", moving(target, index -> {
            int anchor = list.isSelectionEmpty() ? index : list.getAnchorSelectionIndex();
            list.setSelectionInterval(anchor, index);
        }));
        list.getActionMap()
                .put(
                        action + "ChangeLead",
                        moving(
                                target,
                                index -> ((DefaultListSelectionModel) list.getSelectionModel())
                                        .moveLeadSelectionIndex(index)));
    }

    /** With nothing selected, any of them starts at the first tile in view. */
    private Action moving(IntUnaryOperator target, IntConsumer select) {
        return new RunnableAction(() -> {
            int count = list.getModel().getSize();
            if (count > 0) {
                int index = list.isSelectionEmpty()
                        ? list.locationToIndex(list.getVisibleRect().getLocation())
                        : target.applyAsInt(Math.max(0, Math.min(count - 1, list.getLeadSelectionIndex())));
                index = Math.max(0, Math.min(count - 1, index));
                select.accept(index);
                list.ensureIndexIsVisible(index);
            }
        });
    }

    /** The tile above or below the middle of another, at least in the next row. */
    private int beyond(int index, int direction, int distance) {
        Rectangle tile = list.getCellBounds(index, index);
        int reach = Math.max(tile.height / 2 + 2 * Tiles.GAP, distance - tile.height / 2);
        return list.locationToIndex(new Point((int) tile.getCenterX(), (int) tile.getCenterY() + direction * reach));
    }
}
