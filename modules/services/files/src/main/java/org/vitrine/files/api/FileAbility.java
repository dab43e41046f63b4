package org.vitrine.files.api;

import java.net.URI;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/** What can be done with an entry, as far as its location tells. The disk may still refuse. */
public enum FileAbility {
    /** It can be copied to a folder. */
    COPY,
    /** It can be renamed, moved and deleted. */
    MODIFY,
    /** It is a file or folder of this computer, which can also be linked, trashed and handed to other programs. */
    LOCAL,
    /** It is a folder that takes new items. */
    RECEIVE;

    /** Does no I/O. */
    public boolean isOfferedBy(Entry entry) {
        URI location = entry.location();
        boolean local = "file".equals(location.getScheme()) && location.getRawFragment() == null && !entry.isRemote();
        boolean writable = local || Sources.writerFor(location).isPresent();
        return switch (this) {
            case COPY -> true;
            case MODIFY -> writable && Locations.parent(location).isPresent();
            case LOCAL -> local && Locations.parent(location).isPresent();
            case RECEIVE -> writable && entry.isFolder() && !entry.hasContent();
        };
    }
}
