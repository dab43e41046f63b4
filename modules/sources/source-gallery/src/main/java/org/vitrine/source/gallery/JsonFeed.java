package org.vitrine.source.gallery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vitrine.source.gallery.document.JsonExcerpt;

/** JSON Feed: the images of each post. A post's own {@code url} is a web page. */
final class JsonFeed {
    private JsonFeed() {}

    static Optional<GalleryShape> shape(JsonExcerpt root) {
        boolean feed = root.get("version").text().orElse("").contains("jsonfeed.org");
        return feed && root.get("items").isArray()
                ? Optional.of(GalleryShape.authored(
                        root.get("items"), JsonFeed::read, root.get("nexturl").text()))
                : Optional.empty();
    }

    private static List<GalleryItem> read(JsonExcerpt post) {
        Map<String, GalleryItem> items = new LinkedHashMap<>();
        post.get("image")
                .text()
                .ifPresent(image -> items.put(
                        image,
                        new GalleryItem.Link(image, GalleryItem.Kind.IMAGE, details(post, JsonExcerpt.MISSING))));
        for (JsonExcerpt attachment : post.get("attachments").head()) {
            String type = attachment.get("mimetype").text().orElse("").toLowerCase(Locale.ROOT);
            GalleryItem.Kind kind = type.isEmpty()
                    ? GalleryItem.Kind.UNSTATED
                    : type.startsWith("image/") ? GalleryItem.Kind.IMAGE : GalleryItem.Kind.FILE;
            attachment
                    .get("url")
                    .text()
                    .ifPresent(
                            url -> items.putIfAbsent(url, new GalleryItem.Link(url, kind, details(post, attachment))));
        }
        return List.copyOf(items.values());
    }

    private static ItemDetails details(JsonExcerpt post, JsonExcerpt attachment) {
        return ItemDetails.of(
                attachment.get("title").or(post.get("title")),
                JsonExcerpt.MISSING,
                attachment.get("sizeinbytes"),
                post.get("datemodified", "datepublished"),
                post.get("summary", "contenttext"));
    }
}
