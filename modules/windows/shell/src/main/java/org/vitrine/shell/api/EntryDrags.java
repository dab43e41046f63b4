package org.vitrine.shell.api;

import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.TransferHandler;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;

/** Drag and drop of entries, for the views that show them. */
public interface EntryDrags {

    /**
     * The handler for a view, if file operations are installed.
     *
     * @param dragged what a drag that starts now carries
     * @param folderAt the folder under a point of the view
     */
    static Optional<TransferHandler> handlerFor(
            Supplier<List<Entry>> dragged, Function<Point, Optional<Entry>> folderAt) {
        return Optional.ofNullable(Lookup.getDefault().lookup(EntryDrags.class))
                .map(drags -> drags.handler(dragged, folderAt));
    }

    /** Leaves cut, copy and paste to the Edit menu, where a view would bind them to its transfer handler. */
    static void install(JComponent view, TransferHandler handler) {
        view.setTransferHandler(handler);
        Action off = new RunnableAction(() -> {});
        off.setEnabled(false);
        List.of("cut", "copy", "paste").forEach(name -> view.getActionMap().put(name, off));
    }

    TransferHandler handler(Supplier<List<Entry>> dragged, Function<Point, Optional<Entry>> folderAt);
}
