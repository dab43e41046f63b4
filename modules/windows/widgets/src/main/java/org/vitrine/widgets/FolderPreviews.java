package org.vitrine.widgets;

import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Entry;

/** Finds out in the background what is in the folders that a view shows. For the event thread. */
public interface FolderPreviews {
    /** Looks into no folder. */
    FolderPreviews NONE = new FolderPreviews() {
        @Override
        public void want(List<Entry> folders) {}

        @Override
        public Optional<Preview> peek(Entry folder) {
            return Optional.empty();
        }
    };

    /**
     * @param contents its count, in words
     * @param covers up to four pictures
     */
    record Preview(String title, String contents, List<Entry> covers) {}

    /** Replaces what is wanted. Cheap enough to call at every paint. */
    void want(List<Entry> folders);

    Optional<Preview> peek(Entry folder);
}
