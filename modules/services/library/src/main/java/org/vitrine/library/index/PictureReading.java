package org.vitrine.library.index;

import java.util.Optional;
import org.vitrine.image.api.Size;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.places.Place;
import org.vitrine.source.api.Entry;

/**
 * What was learned of one file.
 *
 * @param captions more text to find it by
 * @param version of a local file, under which its thumbnail is cached; else empty
 * @param thumbnail the location of the small version that its source offers; else empty
 * @param problem why it could not be read; else empty
 */
public record PictureReading(
        Entry entry,
        State state,
        MetadataReader.Facts facts,
        Optional<Size> size,
        Optional<Place> place,
        String captions,
        String version,
        String thumbnail,
        String problem) {
    public enum State {
        READ(0),
        /** It is skipped until it changes. */
        UNREADABLE(1),
        /** It is known by its name, and is tried again at each update, as is the next. */
        AWAITING_DOWNLOAD(2),
        UNREACHED(3);

        final int stored;

        State(int stored) {
            this.stored = stored;
        }

        public boolean isFinal() {
            return this == READ || this == UNREADABLE;
        }
    }

    /** With no more than its listing gave. */
    public static PictureReading listed(Entry entry, State state, String problem) {
        return new PictureReading(
                entry, state, MetadataReader.Facts.NONE, Optional.empty(), Optional.empty(), "", "", "", problem);
    }
}
