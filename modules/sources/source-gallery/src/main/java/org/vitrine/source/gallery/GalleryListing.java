package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.OfflineCopy;

/** One listing of a gallery, or of a folder inside one: turns items into entries, and reports those that are bad. */
final class GalleryListing {
    private static final int MAX_ENTRIES = 2_000_000;

    private final Entry parent;
    private final Folder folder;
    private final EntrySink sink;
    private final LinkedEntries linked = new LinkedEntries();
    private final Map<String, Integer> folderNames = new HashMap<>();
    private final Set<String> notices = new HashSet<>();
    private GalleryCredits credits = GalleryCredits.NONE;
    private int count;

    GalleryListing(Entry parent, Folder folder, EntrySink sink) {
        this.parent = parent;
        this.folder = folder;
        this.sink = sink;
    }

    /** Only inline folders lie inside a gallery. Its other children have addresses of their own. */
    static Optional<Entry> find(Folder folder, URI location) throws IOException {
        List<Entry> matches = new ArrayList<>();
        folder.list(entry -> {
            if (entry.location().equals(location)) {
                matches.add(entry);
            }
        });
        return matches.stream().findFirst();
    }

    boolean isAtStart() {
        return count == 0 && credits.equals(GalleryCredits.NONE);
    }

    /** Gives them to every item from now on. */
    void credit(GalleryCredits ofItems) {
        credits = ofItems;
    }

    void noticeOnce(String text) {
        if (notices.add(text)) {
            sink.notice(text);
        }
    }

    @Messages({"# {0} - the limit", "GalleryListing.tooMany=it has more than the limit of {0} entries"})
    void checkRoomFor(long more) throws IOException {
        if (count + more > MAX_ENTRIES) {
            throw new IOException(Bundle.GalleryListing_tooMany(MAX_ENTRIES));
        }
    }

    /** Hands the items of the arrays at these offsets to the sink. */
    @Messages({
        "GalleryListing.offline=The server cannot be reached, so this is an offline copy.",
        "GalleryListing.guessed=The gallery is not in UTF-8, so it was read as Windows-1252. If accents are wrong, save it as UTF-8."
    })
    void read(JsonDocument page, List<Long> offsets, ItemReader reader) throws IOException {
        if (page.isOffline()) {
            noticeOnce(Bundle.GalleryListing_offline());
        }
        if (page.isEncodingGuessed()) {
            noticeOnce(Bundle.GalleryListing_guessed());
        }
        for (long offset : offsets) {
            page.forEach(offset, value -> {
                checkRoomFor(1);
                count++;
                for (GalleryItem item : reader.read(value)) {
                    add(page, item, reader);
                }
            });
        }
    }

    private void add(JsonDocument page, GalleryItem item, ItemReader reader) throws IOException {
        if (item instanceof GalleryItem.Link link) {
            Entry entry;
            try {
                entry = link.finish().apply(linked.entry(page.links(), link), page);
            } catch (IOException e) {
                sink.problem(Problem.of(currentItem(), e));
                return;
            }
            sink.accept(
                    credits.equals(GalleryCredits.NONE)
                            ? entry
                            : entry.toBuilder().ability(credits).build());
        } else if (item instanceof GalleryItem.Inline inline) {
            sink.accept(inlineFolder(page, inline, reader));
        } else if (item instanceof GalleryItem.Bad bad) {
            sink.problem(new Problem(currentItem(), bad.cause()));
        } else if (item instanceof GalleryItem.Remark remark) {
            sink.notice(remark.text());
        }
    }

    @Messages({"# {0} - a gallery", "# {1} - a number", "GalleryListing.item={0}, item {1,number,#}"})
    private String currentItem() {
        return Bundle.GalleryListing_item(Locations.display(parent.location()), count);
    }

    private Entry inlineFolder(JsonDocument page, GalleryItem.Inline inline, ItemReader reader) {
        // A location must not change with the user's language.
        String wanted = inline.details().asName().orElse("folder");
        String name = wanted;
        while (folderNames.putIfAbsent(name, 1) != null) {
            name = wanted + " (" + folderNames.merge(wanted, 1, Integer::sum) + ")";
        }
        URI location = parent.childLocation(name);
        Entry file = page.file();
        Entry.Builder entry = Entry.builder(location, name)
                .folder(new InlineFolder(location, name, folder, page.bookmark(), inline.offsets(), reader))
                .hidden(false)
                .remote(page.links().remote())
                .ability((OfflineCopy) () -> LinkResolver.keep(file.location()));
        return inline.details().applyTo(entry).build();
    }
}
