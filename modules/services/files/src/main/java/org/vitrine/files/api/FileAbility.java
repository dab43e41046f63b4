package org.vitrine.files.api;

import java.net.URI;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;

/** What can be done with an entry, as far as its location tells. The disk may still refuse. */
public enum FileAbility {
    /** It can be copied to a folder. */
    COPY,
    /** It can be renamed, moved, linked, trashed and deleted. */
    MODIFY,
    /** It is a folder that takes new items. */
    RECEIVE;

    /** Does no I/O. */
    public boolean isOfferedBy(Entry entry) {
        URI location = entry.location();
        boolean local = "file".equals(location.getScheme()) && location.getRawFragment() == null && !entry.isRemote();
        return switch (this) {
            case COPY -> true;
            case MODIFY -> local && Locations.parent(location).isPresent();
            case RECEIVE -> local && entry.isFolder() && !entry.hasContent();
        };
    }
}
