package org.vitrine.source.gallery;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.OfflineCopy;

/** A gallery file with its further pages. */
final class Gallery implements Folder {
    private static final int MAX_PAGES = 10_000;

    @FunctionalInterface
    private interface PageVisitor {
        void visit(JsonDocument page, GalleryShape shape) throws IOException;
    }

    /** An ability of a gallery. One on a server has credits only once it has been listed. */
    @FunctionalInterface
    interface Cover {
        GalleryCredits credits() throws IOException;
    }

    private final Entry file;
    private volatile @Nullable GalleryCredits credits;
    private volatile boolean ordered;

    private Gallery(Entry file, boolean ordered) {
        this.file = file;
        this.ordered = ordered;
    }

    /** @param ordered what holds until a listing shows the gallery's shape */
    static Entry mount(Entry file, boolean ordered) {
        Gallery gallery = new Gallery(file, ordered);
        Entry.Builder folder = file.toBuilder().folder(gallery).ability((Cover) gallery::credits);
        if (file.abilities().lookup(OfflineCopy.class) == null) {
            // A local gallery can name remote pages and images.
            folder.ability((OfflineCopy) gallery::keepPages);
        }
        return folder.build();
    }

    static void keepPagesOf(Entry file) throws IOException {
        new Gallery(file, true).keepPages();
    }

    @Override
    public boolean isOrdered() {
        return ordered;
    }

    @Override
    public void list(EntrySink sink) throws IOException {
        GalleryListing children = new GalleryListing(file, this, sink);
        forEachPage(sink, (page, shape) -> {
            ordered = shape.isOrdered();
            if (children.isAtStart()) {
                JsonExcerpt root = page.outline();
                for (Entry range : IiifRanges.foldersIn(page, root, file, this)) {
                    sink.accept(range);
                }
                GalleryCredits stated = GalleryCredits.in(root);
                credits = stated;
                children.credit(stated.ofItems());
            }

            shape.notice().ifPresent(children::noticeOnce);
            children.checkRoomFor(
                    shape.lists().stream().mapToLong(JsonExcerpt::count).sum());
            children.read(page, shape.lists().stream().map(JsonExcerpt::offset).toList(), shape.items());
        });
    }

    @Override
    public Optional<Entry> child(String name) throws IOException {
        return GalleryListing.find(this, file.childLocation(name));
    }

    private GalleryCredits credits() throws IOException {
        if (credits == null && !file.isRemote()) {
            try (Opened first = open(file.toBuilder().folder(this).build(), 1)) {
                credits = GalleryCredits.in(first.page().outline());
            }
        }
        return Objects.requireNonNullElse(credits, GalleryCredits.NONE);
    }

    private void keepPages() throws IOException {
        forEachPage(entry -> {}, (page, shape) -> LinkResolver.keep(page.file().location()));
    }

    @Messages({
        "# {0} - the limit",
        "Gallery.tooManyPages=it has more than the limit of {0} pages",
        "Gallery.loop=The pages of this gallery repeat, so each is listed once."
    })
    private void forEachPage(EntrySink sink, PageVisitor visitor) throws IOException {
        Set<Object> seen = new HashSet<>();
        // As a folder, a gallery inside an archive is unpacked once and not for each of its inline folders.
        Optional<Entry> next = Optional.of(file.toBuilder().folder(this).build());
        for (int number = 1; next.isPresent(); number++) {
            if (number > MAX_PAGES) {
                throw new IOException(Bundle.Gallery_tooManyPages(MAX_PAGES));
            }
            try (Opened opened = open(next.get(), number)) {
                JsonDocument page = opened.page();
                // A server that ignores the page number sends the same bytes from ever new addresses.
                if (!seen.add(page.links().base())
                        || page.digest().filter(sum -> !seen.add(sum)).isPresent()) {
                    sink.notice(Bundle.Gallery_loop());
                    return;
                }
                visitor.visit(page, opened.shape());
                next = nextPage(page, opened.shape());
            }
        }
    }

    private static Optional<Entry> nextPage(JsonDocument page, GalleryShape shape) throws IOException {
        boolean empty = shape.lists().stream().allMatch(list -> list.count() == 0);
        Optional<String> reference = empty ? shape.first() : shape.next().or(page::nextLink);
        if (reference.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(page.links().file(reference.get()).build());
    }

    private record Opened(JsonDocument page, GalleryShape shape) implements Closeable {
        @Override
        public void close() throws IOException {
            page.close();
        }
    }

    @Messages({
        "# {0} - a page's number",
        "# {1} - its address and what is wrong",
        "Gallery.badPage=page {0}, {1}",
        "Gallery.unknownShape=it is JSON of an unknown shape, with no list of images"
    })
    private static Opened open(Entry file, int number) throws IOException {
        JsonDocument page = null;
        Opened opened = null;
        try {
            page = JsonDocument.refreshed(file);
            GalleryShape shape =
                    GalleryShapes.of(page.outline()).orElseThrow(() -> new IOException(Bundle.Gallery_unknownShape()));
            opened = new Opened(page, shape);
            return opened;
        } catch (IOException e) {
            if (number == 1 || e instanceof InterruptedIOException) {
                throw e;
            }
            throw new IOException(
                    Bundle.Gallery_badPage(number, Problem.of(file, e).message()), e);
        } finally {
            if (page != null && opened == null) {
                page.close();
            }
        }
    }
}
