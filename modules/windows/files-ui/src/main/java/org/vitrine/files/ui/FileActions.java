package org.vitrine.files.ui;

import java.awt.event.ActionListener;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.ActionState;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.PairRenamings;
import org.vitrine.files.api.PairSupervisor;
import org.vitrine.files.api.Protection;
import org.vitrine.files.api.Renaming;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.RunnableAction;

/** The File menu's operations on the selection. */
@Messages({
    "FileActions.newFolder=&New Folder...",
    "FileActions.newFolderTitle=New Folder",
    "FileActions.newFolderName=&Name, or a path such as 2024/Rome:",
    "FileActions.rename=Rena&me...",
    "FileActions.renameTitle=Rename",
    "FileActions.renameName=&New name:",
    "FileActions.batchRename=Rename by &Pattern...",
    "FileActions.copyTo=Cop&y To...",
    "FileActions.moveTo=Mo&ve To...",
    "FileActions.linkTo=Hard &Link To...",
    "FileActions.trash=Move to &Trash",
    "# {0} - name",
    "FileActions.trashFolder=Move the folder {0} and all that is in it to the trash?",
    "FileActions.delete=&Delete Permanently...",
    "# {0} - count",
    "# {1} - name",
    "FileActions.deleteQuestion=Delete {0,choice,1#{1}|1<{0} items} for good? This cannot be undone.",
    "FileActions.undo=Undo Last File Operation...",
    "FileActions.protection=&Protected Files...",
    "FileActions.protectionTitle=Protected Files",
    "FileActions.protectFavourites=Never remove or replace &favourites",
    "FileActions.protectPatterns=Nor files with these &names, one on each line, such as *.pdf:"
})
public final class FileActions {
    private FileActions() {}

    @ActionID(category = "File", id = "org.vitrine.organize.newFolder")
    @ActionRegistration(displayName = "#FileActions.newFolder", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 310, separatorBefore = 300),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 9050),
        @ActionReference(path = "Shortcuts", name = "DS-N")
    })
    public static final class NewFolder extends CurrentFolderAction {
        public NewFolder(Selection selection) {
            super(FileActions::newFolder);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.rename")
    @ActionRegistration(displayName = "#FileActions.rename", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 320),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 5100, separatorBefore = 5000),
        @ActionReference(path = "Shortcuts", name = "F2")
    })
    public static final class Rename extends ModifyingAction {
        public Rename(Selection selection) {
            super(selection, FileActions::rename);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.batchRename")
    @ActionRegistration(displayName = "#FileActions.batchRename", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 325),
        @ActionReference(path = "Shortcuts", name = "S-F2")
    })
    public static final class RenameByPattern extends ModifyingAction {
        public RenameByPattern(Selection selection) {
            super(selection, items -> new BatchRenameForm(items).ask());
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.copyTo")
    @ActionRegistration(displayName = "#FileActions.copyTo", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 330),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 5200),
        @ActionReference(path = "Shortcuts", name = "F7")
    })
    public static final class CopyTo extends TransferringAction {
        public CopyTo(Selection selection) {
            super(selection, TransferKind.COPY);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.moveTo")
    @ActionRegistration(displayName = "#FileActions.moveTo", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 340),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 5300),
        @ActionReference(path = "Shortcuts", name = "F8")
    })
    public static final class MoveTo extends TransferringAction {
        public MoveTo(Selection selection) {
            super(selection, TransferKind.MOVE);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.linkTo")
    @ActionRegistration(displayName = "#FileActions.linkTo", enabledOn = @ActionState(useActionInstance = true))
    @ActionReference(path = "Menu/File", position = 350)
    public static final class LinkTo extends TransferringAction {
        public LinkTo(Selection selection) {
            super(selection, TransferKind.LINK);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.trash")
    @ActionRegistration(displayName = "#FileActions.trash", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 360),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 5400),
        @ActionReference(path = "Shortcuts", name = "DELETE"),
        @ActionReference(path = "Shortcuts", name = "D-BACK_SPACE")
    })
    public static final class MoveToTrash extends ModifyingAction {
        public MoveToTrash(Selection selection) {
            super(selection, FileActions::trash);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.delete")
    @ActionRegistration(displayName = "#FileActions.delete", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 370),
        @ActionReference(path = "Shortcuts", name = "S-DELETE")
    })
    public static final class DeletePermanently extends ModifyingAction {
        public DeletePermanently(Selection selection) {
            super(selection, FileActions::delete);
        }
    }

    @ActionID(category = "Edit", id = "org.vitrine.organize.undoLast")
    @ActionRegistration(displayName = "#FileActions.undo")
    @ActionReference(path = "Menu/Edit", position = 250)
    public static ActionListener undoLast() {
        return new RunnableAction(FileUndoWindow.UNDO::undoLast);
    }

    @ActionID(category = "File", id = "org.vitrine.organize.protection")
    @ActionRegistration(displayName = "#FileActions.protection")
    @ActionReference(path = "Menu/Tools", position = 50)
    public static ActionListener protection() {
        String title = Bundle.FileActions_protectionTitle();
        return new RunnableAction(() -> BackgroundJob.start(title, title, progress -> {
            Protection old = FileOperations.getDefault().protection();
            progress.finish();
            Optional<Protection> chosen = Questions.onEventThread(() -> askProtection(old));
            if (chosen.isPresent()) {
                FileOperations.getDefault().setProtection(chosen.get());
            }
        }));
    }

    /** Enabled while the browser shows a folder that takes new items. */
    static class CurrentFolderAction extends RunnableAction {
        CurrentFolderAction(Consumer<Entry> code) {
            super(() -> target().ifPresent(code));
        }

        @Override
        public boolean isEnabled() {
            return target().isPresent();
        }

        private static Optional<Entry> target() {
            return Browser.getDefault().folder().filter(FileAbility.RECEIVE::isOfferedBy);
        }
    }

    private static class ModifyingAction extends RunnableAction {
        ModifyingAction(Selection selection, Consumer<List<Entry>> code) {
            super(TransferKind.MOVE.allows(selection.entries()), () -> code.accept(selection.entries()));
        }
    }

    private static class TransferringAction extends RunnableAction {
        TransferringAction(Selection selection, TransferKind transfer) {
            super(
                    transfer.allows(selection.entries()),
                    () -> new DestinationChooser(
                                    transfer, ShownPairs.getDefault().expand(selection.entries()))
                            .askAndRun());
        }
    }

    private static void renameOne(Entry item) {
        List<Entry> raws = ShownPairs.getDefault().of(item);
        Form form = new Form(Bundle.FileActions_renameTitle());
        JTextField name = form.add(Bundle.FileActions_renameName(), new JTextField(item.name(), 36));
        name.putClientProperty("JTextField.selectAllOnFocusPolicy", "never");
        name.select(
                0,
                item.extension().isEmpty() ? item.name().length() : item.name().lastIndexOf('.'));
        if (form.ask() && !name.getText().equals(item.name())) {
            String typed = name.getText();
            BackgroundOperations.run(
                    Bundle.FileActions_renameTitle(),
                    (files, supervisor) -> raws.isEmpty()
                            ? files.rename(item, typed, supervisor)
                            : files.rename(
                                    PairRenamings.expand(List.of(new Renaming(item, typed)), jpeg -> raws),
                                    supervisor));
        }
    }

    private static Optional<Protection> askProtection(Protection old) {
        Form form = new Form(Bundle.FileActions_protectionTitle());
        JCheckBox favourites = form.add(Bundle.FileActions_protectFavourites(), new JCheckBox("", old.favourites()));
        JTextArea patterns = new JTextArea(String.join("\n", old.patterns()), 6, 30);
        patterns.getAccessibleContext().setAccessibleName(Actions.cutAmpersand(Bundle.FileActions_protectPatterns()));
        form.add(Bundle.FileActions_protectPatterns(), new JScrollPane(patterns));
        return form.ask()
                ? Optional.of(new Protection(
                        favourites.isSelected(), patterns.getText().lines().toList()))
                : Optional.empty();
    }

    private static void newFolder(Entry parent) {
        Form form = new Form(Bundle.FileActions_newFolderTitle());
        JTextField path = form.add(Bundle.FileActions_newFolderName(), new JTextField(32));
        if (form.ask() && !path.getText().isBlank()) {
            String typed = path.getText().strip();
            BackgroundOperations.run(
                    Bundle.FileActions_newFolderTitle(),
                    (files, supervisor) -> files.newFolder(parent, typed, supervisor));
        }
    }

    private static void rename(List<Entry> items) {
        if (items.size() > 1) {
            new BatchRenameForm(items).ask();
        } else {
            renameOne(items.get(0));
        }
    }

    private static void trash(List<Entry> items) {
        String title = Actions.cutAmpersand(Bundle.FileActions_trash());
        // In the tree, one key would otherwise take away the folder that is being looked at.
        boolean current = Browser.getDefault().folder().filter(items::contains).isPresent();
        if (!current
                || Questions.confirm(
                        title, Bundle.FileActions_trashFolder(items.get(0).name()), title)) {
            List<Entry> all = ShownPairs.getDefault().expand(items);
            BackgroundOperations.run(
                    title, (files, supervisor) -> files.trash(all, new PairSupervisor(all, supervisor)));
        }
    }

    private static void delete(List<Entry> shown) {
        List<Entry> items = ShownPairs.getDefault().expand(shown);
        if (Questions.confirm(
                Bundle.BackgroundOperations_delete(),
                Bundle.FileActions_deleteQuestion(items.size(), items.get(0).name()),
                Bundle.BackgroundOperations_delete())) {
            BackgroundOperations.deleteForGood(items);
        }
    }
}
