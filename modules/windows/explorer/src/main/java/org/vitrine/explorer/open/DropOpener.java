package org.vitrine.explorer.open;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JFrame;
import javax.swing.TransferHandler;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.DropTaker;

/** Opens files and addresses that are dropped on the main window. */
@ServiceProvider(service = ExternalDropHandler.class, position = 100)
public final class DropOpener extends ExternalDropHandler {
    private static final Logger LOG = Logger.getLogger(DropOpener.class.getName());

    @Override
    public boolean canDrop(DropTargetDragEvent event) {
        return canOpen(event.getCurrentDataFlavorsAsList());
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
        return canOpen(event.getCurrentDataFlavorsAsList());
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
        return open(event.getTransferable());
    }

    private static boolean canOpen(List<DataFlavor> flavors) {
        return flavors.contains(DataFlavor.javaFileListFlavor) || flavors.contains(DataFlavor.stringFlavor);
    }

    private static boolean open(Transferable dropped) {
        try {
            List<String> locations = List.of();
            if (dropped.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
                locations = ((List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor))
                        .stream().map(Object::toString).toList();
            }
            // A link dragged from a web browser claims to be a file list too, an empty one.
            if (locations.isEmpty() && dropped.isDataFlavorSupported(DataFlavor.stringFlavor)) {
                locations = dropped.getTransferData(DataFlavor.stringFlavor)
                        .toString()
                        .lines()
                        .map(String::strip)
                        .filter(line -> line.matches("(\\w+:)?/.+"))
                        .toList();
            }
            Collection<? extends DropTaker> takers = Lookup.getDefault().lookupAll(DropTaker.class);
            Opener.openTyped(
                    locations.stream()
                            .filter(text -> takers.stream().noneMatch(taker -> taker.take(text)))
                            .toList(),
                    Path.of(""),
                    Opener.Presentation.AS_IT_IS);
            return !locations.isEmpty();
        } catch (IOException | UnsupportedFlavorException e) {
            LOG.log(Level.INFO, "The drag's source withdrew its data", e);
            return false;
        }
    }

    /** The platform asks its handlers about the document area alone; this covers the rest of the window. */
    @OnShowing
    public static final class WholeWindow implements Runnable {
        @Override
        public void run() {
            ((JFrame) WindowManager.getDefault().getMainWindow()).setTransferHandler(new TransferHandler() {
                @Override
                public boolean canImport(TransferSupport drop) {
                    // Accepting a move would let the source delete what was dropped.
                    if (!drop.isDrop() || (drop.getSourceDropActions() & COPY) == 0) {
                        return false;
                    }
                    drop.setDropAction(COPY);
                    return canOpen(List.of(drop.getDataFlavors()));
                }

                @Override
                public boolean importData(TransferSupport drop) {
                    return open(drop.getTransferable());
                }
            });
        }
    }
}
