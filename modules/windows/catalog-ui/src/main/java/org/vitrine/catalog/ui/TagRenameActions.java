package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.TagFolders;
import org.vitrine.catalog.api.TagRename;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.RunnableAction;

/** Renames or merges a tag on every image, as one step of Undo. */
@Messages({
    "TagRenameActions.any=Rena&me or Merge a Tag...",
    "TagRenameActions.this=Rename or Merge Tag...",
    "TagRenameActions.edit=Rename Tag",
    "TagRenameActions.noTags=No image has a tag yet."
})
public final class TagRenameActions {
    private TagRenameActions() {}

    @ActionID(category = "Marks", id = "org.vitrine.annotate.renameTag")
    @ActionRegistration(displayName = "#TagRenameActions.any")
    @ActionReference(path = "Menu/Marks", position = 3300)
    public static ActionListener forAnyTag() {
        return new RunnableAction(() -> start(browsedTag().orElse("")));
    }

    static Action forTag(String tag) {
        return new RunnableAction(Bundle.TagRenameActions_this(), () -> start(tag));
    }

    private static void start(String proposed) {
        BackgroundJob.start(Bundle.TagRenameActions_edit(), Bundle.CatalogActions_catalog(), progress -> {
            LiveMarks.awaitWrites();
            List<String> tags = TagPaths.withAncestors(Catalog.getDefault().tags());
            if (tags.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.TagRenameActions_noTags());
            } else {
                EventQueue.invokeLater(
                        () -> new TagRenameForm(tags, proposed).ask().ifPresent(TagRenameActions::run));
            }
        });
    }

    private static void run(TagRename rename) {
        Catalog catalog = Catalog.getDefault();
        LiveMarks.get().perform(Bundle.TagRenameActions_edit(), () -> {
            List<Change> back =
                    rename.applyTo(catalog).stream().map(Change::reversed).toList();
            return back.isEmpty() ? Optional.empty() : Optional.of(() -> catalog.apply(back));
        });
        if (browsedTag()
                .filter(tag -> TagPaths.isAtOrBeneath(tag, rename.from()))
                .isPresent()) {
            Browser.getDefault().open(TagFolders.ROOT);
        }
    }

    private static Optional<String> browsedTag() {
        return Browser.getDefault().folder().map(Entry::location).flatMap(TagFolders::tagAt);
    }
}
