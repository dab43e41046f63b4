package org.vitrine.source.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What to list of a folder. By default that is its own visible folders and images, in the source's order. Immutable.
 *
 * <pre>{@code Listing.of(folder).recursive(true).with(taken).stream(entry -> ...);}</pre>
 */
public final class Listing {
    private final Entry root;
    private final boolean hidden;
    private final boolean videos;
    private final boolean otherFiles;
    private final Predicate<Entry> enter;
    private final Set<Attribute<?>> attributes;
    private final @Nullable Function<Entry, Order> order;

    private Listing(
            Entry root,
            boolean hidden,
            boolean videos,
            boolean otherFiles,
            Predicate<Entry> enter,
            Set<Attribute<?>> attributes,
            @Nullable Function<Entry, Order> order) {
        this.root = root;
        this.hidden = hidden;
        this.videos = videos;
        this.otherFiles = otherFiles;
        this.enter = enter;
        this.attributes = attributes;
        this.order = order;
    }

    public static Listing of(Entry folder) {
        return new Listing(folder, false, false, false, subfolder -> false, Set.of(), null);
    }

    public Listing hidden(boolean include) {
        return new Listing(root, include, videos, otherFiles, enter, attributes, order);
    }

    /** Whether videos are listed. */
    public Listing videos(boolean include) {
        return new Listing(root, hidden, include, otherFiles, enter, attributes, order);
    }

    /** Whether files that are not images are listed, videos among them. */
    public Listing otherFiles(boolean include) {
        return new Listing(root, hidden, videos, include, enter, attributes, order);
    }

    /** Whether each subfolder is followed by its contents. Links to folders, bundles, the bins and thumbnail folders of systems, and galleries that the user did not open are not entered. */
    public Listing recursive(boolean recursive) {
        return entering(subfolder -> recursive);
    }

    /** Like {@link #recursive}, but skips the contents of the subfolders that fail the test. */
    public Listing entering(Predicate<Entry> test) {
        return new Listing(root, hidden, videos, otherFiles, test, attributes, order);
    }

    /** Loads a further attribute with each entry. */
    public Listing with(Attribute<?> attribute) {
        Set<Attribute<?>> more = new HashSet<>(attributes);
        more.add(attribute);
        return new Listing(root, hidden, videos, otherFiles, enter, Set.copyOf(more), order);
    }

    /** Sorts each folder, so its entries arrive only once it is read whole. */
    public Listing sorted(Order newOrder) {
        Listing loading = newOrder.attribute().map(this::with).orElse(this);
        return new Listing(root, hidden, videos, otherFiles, enter, loading.attributes, folder -> newOrder);
    }

    /** Sorts each folder by its {@linkplain Order#defaultFor default}, so a gallery keeps its order wherever it lies. */
    public Listing sortedByDefault(boolean descending) {
        Function<Entry, Order> own = folder -> Order.defaultFor(folder).descending(descending);
        return new Listing(root, hidden, videos, otherFiles, enter, attributes, own);
    }

    /**
     * Hands each entry to the sink as it is read. A subfolder that fails is reported there, and the rest go on.
     *
     * @throws IOException if the folder itself cannot be read, or the sink throws
     */
    public void stream(EntrySink sink) throws IOException {
        Set<Attribute<?>> wanted = new HashSet<>(attributes);
        wanted.addAll(Attributes.alwaysLoaded());
        new Walk(this::shows, enter, wanted, order, sink).run(root);
    }

    /** Every entry. Problems with single items are passed over; {@link #stream} reports them. */
    public List<Entry> toList() throws IOException {
        List<Entry> entries = new ArrayList<>();
        stream(entries::add);
        return entries;
    }

    private boolean shows(Entry entry) {
        return (hidden || !entry.isHidden())
                && (otherFiles || entry.kind() != Entry.Kind.FILE || (videos && entry.isVideo()));
    }
}
