package org.vitrine.explorer.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.SourceOption;

/**
 * What is known of a folder so far. Immutable.
 *
 * @param folder the folder itself, once it is found
 * @param failure why the listing ended early
 * @param problems the items that could not be listed
 * @param unshownFiles the count of files of other types that were left out, but for hidden ones and sidecars
 * @param options the source's choices for this folder, each with what is selected
 */
public record FolderContents(
        Optional<Entry> folder,
        List<Entry> entries,
        boolean loading,
        Optional<Problem> failure,
        List<Problem> problems,
        List<String> notices,
        int unshownFiles,
        Map<SourceOption, String> options) {

    public static final FolderContents LOADING = empty(true);
    public static final FolderContents NONE = empty(false);

    private static FolderContents empty(boolean loading) {
        return new FolderContents(
                Optional.empty(), List.of(), loading, Optional.empty(), List.of(), List.of(), 0, Map.of());
    }
}
