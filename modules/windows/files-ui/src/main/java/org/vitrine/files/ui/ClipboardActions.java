package org.vitrine.files.ui;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.ActionState;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.datatransfer.ExTransferable;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.RunnableAction;

@Messages({
    "ClipboardActions.cut=Cu&t",
    "ClipboardActions.copy=&Copy",
    "ClipboardActions.paste=&Paste",
    "ClipboardActions.copyImage=Copy &Image",
    "ClipboardActions.copyAddress=Copy A&ddress",
    "ClipboardActions.clipboard=The clipboard",
    "ClipboardActions.noFiles=The clipboard holds no files.",
    "# {0} - width",
    "# {1} - height",
    "ClipboardActions.copied=Copied the image at {0,number,#} × {1,number,#}."
})
public final class ClipboardActions {
    /** Larger pictures are reduced, since the clipboard holds several copies of the pixels. */
    private static final double MAX_PIXELS = 25e6;

    private ClipboardActions() {}

    @ActionID(category = "Edit", id = "org.vitrine.organize.cut")
    @ActionRegistration(displayName = "#ClipboardActions.cut", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 410, separatorBefore = 405),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 4100, separatorBefore = 4000),
        @ActionReference(path = "Shortcuts", name = "D-X")
    })
    public static final class Cut extends RunnableAction {
        public Cut(Selection selection) {
            super(
                    TransferKind.MOVE.allows(selection.entries()),
                    () -> put(EntryTransferable.forClipboard(
                            ShownPairs.getDefault().expand(selection.entries()), true)));
        }
    }

    @ActionID(category = "Edit", id = "org.vitrine.organize.copy")
    @ActionRegistration(displayName = "#ClipboardActions.copy", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 420),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 4200),
        @ActionReference(path = "Shortcuts", name = "D-C")
    })
    public static final class Copy extends RunnableAction {
        public Copy(Selection selection) {
            super(
                    TransferKind.COPY.allows(selection.entries()),
                    () -> put(EntryTransferable.forClipboard(
                            ShownPairs.getDefault().expand(selection.entries()), false)));
        }
    }

    @ActionID(category = "Edit", id = "org.vitrine.organize.paste")
    @ActionRegistration(displayName = "#ClipboardActions.paste", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 430),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 4300),
        @ActionReference(path = "Shortcuts", name = "D-V")
    })
    public static final class Paste extends FileActions.CurrentFolderAction {
        public Paste(Selection selection) {
            super(folder -> BackgroundJob.start(
                    Bundle.ClipboardActions_clipboard(),
                    Bundle.ClipboardActions_clipboard(),
                    progress -> pasteInto(folder)));
        }
    }

    @ActionID(category = "Edit", id = "org.vitrine.organize.copyImage")
    @ActionRegistration(displayName = "#ClipboardActions.copyImage", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 440),
        @ActionReference(path = "Shortcuts", name = "DO-C")
    })
    public static final class CopyImage extends RunnableAction {
        public CopyImage(Selection selection) {
            super(selection.lead().isMedia(), () -> {
                Entry image = selection.lead();
                BackgroundJob.start(
                        Bundle.ClipboardActions_clipboard(), image.displayName(), progress -> putPixels(image));
            });
        }
    }

    @ActionID(category = "Edit", id = "org.vitrine.organize.copyAddress")
    @ActionRegistration(displayName = "#ClipboardActions.copyAddress")
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 450),
        @ActionReference(path = "Shortcuts", name = "DS-L")
    })
    public static final class CopyAddress extends RunnableAction {
        public CopyAddress(Selection selection) {
            super(() -> put(new StringSelection(EntryTransferable.addresses(
                    selection.entries().isEmpty() ? List.of(selection.lead()) : selection.entries()))));
        }
    }

    private static void pasteInto(Entry folder) throws IOException {
        EntryTransferable content = EntryTransferable.read(clipboard().getContents(null));
        if (content.entries().isEmpty()) {
            StatusDisplayer.getDefault().setStatusText(Bundle.ClipboardActions_noFiles());
            return;
        }
        if (content.cut()) {
            put(new StringSelection(""));
        }
        (content.cut() ? TransferKind.MOVE : TransferKind.COPY).run(content.entries(), folder.location());
    }

    private static void putPixels(Entry image) throws IOException {
        ImageProvider provider = ImageProvider.getDefault();
        Size full = provider.describe(image, 0).size();
        int side = (int) (Math.max(full.width(), full.height()) * Math.min(1, Math.sqrt(MAX_PIXELS / full.area())));
        BufferedImage upright =
                provider.renderInShape(image, 0, Region.of(full), side).image();
        BufferedImage pixels = ImageRotations.getDefault().read(image).apply(upright);
        put(new ExTransferable.Single(DataFlavor.imageFlavor) {
            @Override
            protected Object getData() {
                return pixels;
            }
        });
        StatusDisplayer.getDefault()
                .setStatusText(Bundle.ClipboardActions_copied(pixels.getWidth(), pixels.getHeight()));
    }

    private static void put(Transferable data) {
        clipboard().setContents(data, null);
    }

    private static Clipboard clipboard() {
        return Toolkit.getDefaultToolkit().getSystemClipboard();
    }
}
