package org.vitrine.files.ui;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPopupMenu;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;
import org.vitrine.files.api.FileAbility;
import org.vitrine.shell.api.EntryDrags;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.RunnableAction;

/**
 * Dragging offers only a copy, so no other app can take a file away past the guards. A drop on a folder asks whether to
 * move, copy or link.
 */
@ServiceProvider(service = EntryDrags.class)
@Messages({
    "# {0} - Move, Copy or Hard Link",
    "DragAndDrop.here={0} Here",
    "DragAndDrop.cancel=Cancel",
    "DragAndDrop.dropped=What was dropped"
})
public final class DragAndDrop implements EntryDrags {
    /** What the app's own drag carries, which cannot be dropped on itself. */
    private Set<URI> carried = Set.of();

    @Override
    public TransferHandler handler(Supplier<List<Entry>> dragged, Function<Point, Optional<Entry>> folderAt) {
        return new TransferHandler() {
            @Override
            public int getSourceActions(JComponent source) {
                return COPY;
            }

            @Override
            protected @Nullable Transferable createTransferable(JComponent source) {
                List<Entry> entries = ShownPairs.getDefault().expand(dragged.get());
                carried = entries.stream().map(Entry::location).collect(Collectors.toSet());
                return entries.isEmpty() ? null : EntryTransferable.forDrag(entries);
            }

            @Override
            public boolean canImport(TransferSupport drop) {
                if (!drop.isDrop() || (drop.getSourceDropActions() & COPY) == 0) {
                    return false;
                }
                drop.setDropAction(COPY);
                boolean onFolder = targetOf(drop).isPresent();
                drop.setShowDropLocation(onFolder);
                return onFolder || (!isOwn(drop) && windowHandler().canImport(drop));
            }

            @Override
            public boolean importData(TransferSupport drop) {
                Optional<Entry> folder = targetOf(drop);
                return folder.isPresent()
                        ? offer(drop, folder.get())
                        : windowHandler().importData(drop);
            }

            private Optional<Entry> targetOf(TransferSupport drop) {
                return folderAt.apply(drop.getDropLocation().getDropPoint())
                        .filter(FileAbility.RECEIVE::isOfferedBy)
                        .filter(folder -> isOwn(drop)
                                ? !carried.contains(folder.location())
                                : drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor));
            }
        };
    }

    private static boolean isOwn(TransferHandler.TransferSupport drop) {
        return EntryTransferable.isOwn(List.of(drop.getDataFlavors()));
    }

    /** It opens what is dropped anywhere else. */
    private static TransferHandler windowHandler() {
        return ((JFrame) WindowManager.getDefault().getMainWindow()).getTransferHandler();
    }

    private static boolean offer(TransferHandler.TransferSupport drop, Entry folder) {
        List<Entry> entries;
        try {
            entries = EntryTransferable.read(drop.getTransferable()).entries();
        } catch (IOException e) {
            Failures.show(List.of(Problem.of(Bundle.DragAndDrop_dropped(), e)));
            return false;
        }
        JPopupMenu menu = new JPopupMenu();
        for (TransferKind transfer : TransferKind.values()) {
            menu.add(new RunnableAction(
                            Bundle.DragAndDrop_here(transfer.displayName()),
                            () -> transfer.run(entries, folder.location())))
                    .setEnabled(transfer.allows(entries));
        }
        menu.addSeparator();
        menu.add(Bundle.DragAndDrop_cancel());
        Point at = drop.getDropLocation().getDropPoint();
        Component target = drop.getComponent();
        EventQueue.invokeLater(() -> menu.show(target, at.x, at.y));
        return true;
    }
}
