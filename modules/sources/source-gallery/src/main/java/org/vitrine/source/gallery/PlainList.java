package org.vitrine.source.gallery;

import java.awt.geom.AffineTransform;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.gallery.document.JsonExcerpt;

/** Lists of addresses or of objects that have one: Vitrine's own format, Lorem Picsum, and what people type. */
final class PlainList {
    private static final String[] IMAGE_LISTS = {"images", "photos", "pictures", "gallery"};
    private static final String[] LISTS = {
        "items", "images", "photos", "pictures", "gallery", "children", "folders", "albums", "entries", "urls"
    };
    private static final String[] WRAPPERS = {"data", "results", "result", "response", "gallery", "album", "photos"};
    // Where there is a download_url, url is a web page.
    private static final String[] ADDRESSES = {"downloadurl", "url", "src", "href", "image", "imageurl", "file", "path"
    };
    private static final Set<String> FOLDER_TYPES = Set.of("folder", "gallery", "album", "directory", "dir");

    private PlainList() {}

    static Optional<GalleryShape> shape(JsonExcerpt root) {
        boolean own = root.get("vitrine").isPresent();
        List<JsonExcerpt> lists = lists(root);
        if (lists.isEmpty()) {
            lists = root.members().stream()
                    .filter(PlainList::namesImages)
                    .limit(1)
                    .toList();
        }
        boolean readable = own
                || lists.stream().allMatch(list -> list.count() == 0)
                || lists.stream().flatMap(list -> list.head().stream()).anyMatch(PlainList::isItem);
        if (lists.isEmpty() || !readable) {
            return Optional.empty();
        }
        return Optional.of(new GalleryShape(
                lists, value -> read(value, own), true, next(root), Optional.empty(), Optional.empty()));
    }

    static boolean looksLikeGallery(JsonExcerpt root) {
        JsonExcerpt named = root.get(IMAGE_LISTS);
        return root.get("vitrine").number().isPresent()
                || lists(root).stream().anyMatch(PlainList::namesImages)
                || named.head().stream().anyMatch(PlainList::isOnTheWeb)
                || root.head().stream()
                        .anyMatch(item -> isOnTheWeb(item)
                                && (!item.isObject()
                                        || item.get("downloadurl", "src", "thumbnail")
                                                .isPresent()));
    }

    /** The arrays of items in a document or a folder, in the order in which they are written. */
    private static List<JsonExcerpt> lists(JsonExcerpt value) {
        if (value.isArray()) {
            return List.of(value);
        }
        List<JsonExcerpt> own = ownLists(value);
        if (!own.isEmpty()) {
            return own;
        }
        return Stream.of(WRAPPERS)
                .map(value::get)
                .filter(JsonExcerpt::isPresent)
                .map(PlainList::lists)
                .filter(lists -> !lists.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<JsonExcerpt> ownLists(JsonExcerpt value) {
        // Many a document that is no gallery has "files".
        JsonExcerpt files = value.get("files");
        boolean filesCount = namesImages(files) || files.head().stream().anyMatch(PlainList::isOnTheWeb);
        return Stream.concat(Stream.of(LISTS).map(value::get), filesCount ? Stream.of(files) : Stream.empty())
                .filter(JsonExcerpt::isArray)
                .sorted(Comparator.comparingLong(JsonExcerpt::offset))
                .toList();
    }

    private static Optional<String> next(JsonExcerpt root) {
        return Stream.of(root, root.get("links"), root.get("paging"), root.get("pagination"))
                .map(holder -> holder.get("next", "nexturl", "nextpage", "nextpageurl"))
                .flatMap(next -> next.text().or(() -> next.get("href", "url").text()).stream())
                // A bare number or cursor is no address.
                .filter(reference -> reference.contains("/") || reference.contains("?") || reference.contains("."))
                .findFirst();
    }

    private static Optional<String> address(JsonExcerpt item) {
        return item.isString()
                ? item.text()
                : Stream.of(ADDRESSES)
                        .map(item::get)
                        .filter(JsonExcerpt::isString)
                        .flatMap(value -> value.text().stream())
                        .findFirst();
    }

    private static boolean isItem(JsonExcerpt value) {
        return address(value).isPresent() || !ownLists(value).isEmpty();
    }

    private static boolean isOnTheWeb(JsonExcerpt item) {
        return address(item)
                .filter(address -> address.matches("(?is)https?://.*"))
                .isPresent();
    }

    private static boolean namesImages(JsonExcerpt list) {
        return list.head().stream()
                .anyMatch(item ->
                        address(item).filter(FileExtensions::namesImages).isPresent()
                                || ownLists(item).stream().anyMatch(PlainList::namesImages));
    }

    @Messages({
        "PlainList.noAddress=it has no address in \"url\", \"src\" or \"href\"",
        "PlainList.notAnItem=it is neither an address nor an object with one"
    })
    private static List<GalleryItem> read(JsonExcerpt value, boolean own) {
        ItemDetails details = value.isObject() ? details(value) : ItemDetails.NONE;
        Optional<String> address = address(value);
        List<JsonExcerpt> lists = value.isObject() ? ownLists(value) : List.of();
        if (lists.stream().anyMatch(list -> list.count() > 0) || (!lists.isEmpty() && address.isEmpty())) {
            return List.of(new GalleryItem.Inline(
                    lists.stream().map(JsonExcerpt::offset).toList(), details));
        } else if (address.isEmpty()) {
            return List.of(new GalleryItem.Bad(
                    value.isObject() ? Bundle.PlainList_noAddress() : Bundle.PlainList_notAnItem()));
        }
        return List.of(new GalleryItem.Link(
                address.get(),
                kind(value),
                details,
                own,
                (entry, page) -> own ? GalleryMarks.addTo(entry, value, page, new AffineTransform()) : entry));
    }

    private static GalleryItem.Kind kind(JsonExcerpt item) {
        String type = item.get("type").text().orElse("").toLowerCase(Locale.ROOT);
        if (FOLDER_TYPES.contains(type)) {
            return GalleryItem.Kind.GALLERY;
        }
        return type.equals("image") || type.startsWith("image/") ? GalleryItem.Kind.IMAGE : GalleryItem.Kind.UNSTATED;
    }

    private static ItemDetails details(JsonExcerpt item) {
        ItemDetails details = ItemDetails.of(
                item.get("title", "name", "label", "caption"),
                item.get("thumbnail", "thumb", "thumbnailurl", "thumburl"),
                item.get("size"),
                item.get("modified"),
                item.get("note", "description"));
        // Lorem Picsum has no titles, and its addresses end in a height.
        Optional<String> credit = item.get("author")
                .text()
                .flatMap(author -> item.get("id").text().map(id -> author + " " + id));
        return details.title() == null && credit.isPresent() ? details.titled(credit.get()) : details;
    }
}
