package org.vitrine.catalog.api;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.openide.util.Lookup;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;

/**
 * The user's marks. For any thread. Methods that throw IOException block, and a write that returns has reached the disk.
 * Other processes may be writing too.
 */
public interface Catalog {
    /** A saved search that starts so is the location of a search in the whole library. */
    String LIBRARY_SEARCH = "library:/search/";

    /** Hears of changes, on any thread. */
    interface Listener {
        /** @param marks the new marks by location; empty when another process wrote, so that anything may differ */
        void changed(Map<URI, Marks> marks);

        /** Something that the user must be told, such as that a damaged catalog was restored from a backup. */
        default void warn(Problem problem) {}
    }

    /** A listener that cannot show a warning, so that one is kept for a listener that can. */
    @FunctionalInterface
    interface SilentListener extends Listener {}

    static Catalog getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Catalog.class));
    }

    /** A warning from before there was any listener goes to the first one. */
    void addListener(Listener listener);

    void removeListener(Listener listener);

    /**
     * The marks of each image, {@link Marks#NONE} included. They take in XMP, and follow a file that has moved. A remote
     * image is never downloaded for this.
     */
    Map<URI, Marks> read(Collection<Entry> images) throws IOException;

    /** With the marks that its source only points to. */
    default Marks read(Entry image) throws IOException {
        LinkedMarks.fetchIfPossible(image);
        return read(List.of(image)).getOrDefault(image.location(), Marks.NONE);
    }

    /** Edits all the images in one transaction, and returns the changes of those that it changed. */
    List<Change> edit(Collection<Entry> images, UnaryOperator<Marks> edit) throws IOException;

    /**
     * Makes changes again, or takes {@linkplain Change#reversed reversed} ones back, in one transaction. It touches only
     * the fields, tags and regions that each one changed, so what was edited meanwhile stays.
     */
    void apply(List<Change> changes) throws IOException;

    /** Every tag in use, in alphabetical order. */
    List<String> tags() throws IOException;

    /**
     * The marked images that match, whether or not they can be reached now. No source is read for this.
     *
     * @param query words, and {@code is:favourite}, {@code tag:x}, {@code label:x}, {@code rating:>=3}; any text is valid
     */
    void search(String query, int limit, EntrySink sink) throws IOException;

    /** The folder of a search's results, which updates by itself. Does no I/O. */
    URI locationOfSearch(String query);

    /** Queries by name. */
    Map<String, String> savedSearches() throws IOException;

    /** @param query empty to remove the search */
    void saveSearch(String name, String query) throws IOException;

    /** Writes everything as JSON. */
    void exportTo(Path file) throws IOException;

    /** Reads an export, whole or not at all, and returns how many images it held. */
    int importFrom(Path file) throws IOException;

    /**
     * Takes marks along with a file, or with all that is beneath a folder or inside an archive. Doing it twice is
     * harmless. Marks that were at the target are not lost by moving these back.
     */
    void moved(URI from, URI to) throws IOException;

    /** Gives a copy the marks of its original, as {@link #moved} would, and leaves the original's. */
    void copied(URI from, URI to) throws IOException;

    /** Drops the marks at and beneath a location, for a copy that was undone. */
    void forget(URI location) throws IOException;

    /** Lets marks follow those of a listing's images that have moved, without reading any marks. */
    void notice(List<Entry> images) throws IOException;

    /** Takes what is needed to know marked images again. An edit leaves that owed, so a command calls this before it exits. */
    void takeOwedFingerprints() throws IOException;

    /** From now on takes them in the background, of images that are merely seen too. For a process that stays. */
    void fingerprintInBackground();

    /** Does no I/O. */
    MissingImages missingImages();

    /** Does no I/O. */
    LibraryRecords libraryRecords();

    /** The favourites at or beneath a location, or inside it. */
    List<URI> favouritesWithin(URI location) throws IOException;

    /** Whether edits are also written to XMP sidecars. Off by default. */
    boolean writesSidecars() throws IOException;

    void setWritesSidecars(boolean write) throws IOException;

    SidecarNaming sidecarNaming() throws IOException;

    void setSidecarNaming(SidecarNaming naming) throws IOException;

    /** An edit does not wait for its sidecars. This does, for all that were made in this process. */
    void awaitSidecars() throws IOException;

    /** The local files with marks that other programs cannot see, as far as is known. */
    List<URI> imagesLackingSidecars() throws IOException;

    /**
     * Writes the sidecars of these images now. Listeners are warned of those that fail.
     *
     * @param progress hears how many are done
     */
    void writeSidecars(List<URI> images, IntConsumer progress) throws IOException;
}
