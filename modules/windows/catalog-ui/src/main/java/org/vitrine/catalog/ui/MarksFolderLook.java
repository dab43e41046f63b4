package org.vitrine.catalog.ui;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.TagFolders;
import org.vitrine.widgets.FolderLook;

/** The icons of Favourites, Tags and searches, and what they say while they are empty. */
@ServiceProvider(service = FolderLook.class)
@Messages({
    "MarksFolderLook.noFavourites=No favourites yet",
    "MarksFolderLook.favouritesHint=Select an image anywhere, and choose Marks > Favourite.",
    "MarksFolderLook.noTags=Nothing is tagged here",
    "MarksFolderLook.tagsHint=Select an image anywhere, and choose Marks > Add Tags.",
    "MarksFolderLook.noSearches=No saved searches yet",
    "MarksFolderLook.searchesHint=Choose Library > Save a Search.",
    "MarksFolderLook.noSavedMatch=Nothing matches this search",
    "MarksFolderLook.noMatch=No marked image matches",
    "MarksFolderLook.matchHint=Library > Search covers unmarked pictures too."
})
public final class MarksFolderLook implements FolderLook {
    @Override
    public Optional<Look> of(URI folder) {
        return "marks".equals(folder.getScheme())
                ? Optional.of(lookOf(folder.getRawSchemeSpecificPart().replaceAll("^/+|/$", "")))
                : Optional.empty();
    }

    @Override
    public List<Action> actionsOf(URI folder) {
        return TagFolders.tagAt(folder).map(TagRenameActions::forTag).stream().toList();
    }

    private static Look lookOf(String path) {
        if (path.startsWith("favourites")) {
            return new Look(
                    "favourites", Bundle.MarksFolderLook_noFavourites(), Bundle.MarksFolderLook_favouritesHint());
        } else if (path.startsWith("tags")) {
            return new Look("tag", Bundle.MarksFolderLook_noTags(), Bundle.MarksFolderLook_tagsHint());
        } else if (path.equals("saved")) {
            return new Look("saved-search", Bundle.MarksFolderLook_noSearches(), Bundle.MarksFolderLook_searchesHint());
        } else if (path.startsWith("saved/")) {
            return new Look("saved-search", Bundle.MarksFolderLook_noSavedMatch(), "");
        }
        return new Look("saved-search", Bundle.MarksFolderLook_noMatch(), Bundle.MarksFolderLook_matchHint());
    }
}
