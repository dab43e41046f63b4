package org.vitrine.catalog.api;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.vitrine.source.api.Entry;

/** The marked images that are no longer where they were, and what can be done about them. Methods that throw IOException block. */
public interface MissingImages {
    /**
     * Those that went together, as with a folder or a disk.
     *
     * @param folder the deepest one that held them all
     * @param ids opaque
     */
    record Group(URI folder, List<Entry> images, List<Long> ids) {}

    /** What a relinking or a forgetting did. */
    interface Outcome {
        /** How many images it took in. */
        int count();

        /** Takes it back. Marks that were edited since stay edited. */
        void undo() throws IOException;
    }

    /** Looks for every marked local image. One whose place another picture has taken is missing too. */
    List<Group> find() throws IOException;

    /** Whether an entry comes from a search, which lists it without looking for its file. */
    boolean isSearchResult(Entry image);

    /** Whether a search's result is known to be missing. A remote one, or one on a disk that does not answer, is not. */
    boolean isMissing(Entry found) throws IOException;

    /** Those whose file or archive is known to be absent. For many results at once: no picture is looked into. */
    Set<Entry> absentAmong(List<Entry> found) throws IOException;

    /**
     * Moves the marks at and beneath one location to the same paths beneath another, and merges them with what is there.
     * Marks whose new path holds another picture stay where they are.
     */
    Outcome relink(URI from, URI to) throws IOException;

    /** The same for those of a group that are in a folder, which may also be the new place of a folder above or beneath. */
    Outcome relink(Group group, URI folder) throws IOException;

    /** Drops the marks at and beneath a location, whether or not it exists. */
    Outcome forget(URI location) throws IOException;

    Outcome forget(Group group) throws IOException;
}
