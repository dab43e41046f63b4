package org.vitrine.source.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vitrine.source.json.document.Json;

/** JSON Feed: the images of each post. A post's own {@code url} is a web page. */
final class JsonFeed {
    private JsonFeed() {}

    static Optional<Shape> shape(Json root) {
        boolean feed = root.get("version").text().orElse("").contains("jsonfeed.org");
        return feed && root.get("items").isArray()
                ? Optional.of(Shape.authored(
                        root.get("items"), JsonFeed::read, root.get("nexturl").text()))
                : Optional.empty();
    }

    private static List<Item> read(Json post) {
        Map<String, Item> items = new LinkedHashMap<>();
        post.get("image")
                .text()
                .ifPresent(image ->
                        items.put(image, new Item.Link(image, Item.Kind.IMAGE, details(post, Json.MISSING))));
        for (Json attachment : post.get("attachments").head()) {
            String type = attachment.get("mimetype").text().orElse("").toLowerCase(Locale.ROOT);
            Item.Kind kind =
                    type.isEmpty() ? Item.Kind.UNSTATED : type.startsWith("image/") ? Item.Kind.IMAGE : Item.Kind.FILE;
            attachment
                    .get("url")
                    .text()
                    .ifPresent(url -> items.putIfAbsent(url, new Item.Link(url, kind, details(post, attachment))));
        }
        return List.copyOf(items.values());
    }

    private static Details details(Json post, Json attachment) {
        return Details.of(
                attachment.get("title").or(post.get("title")),
                Json.MISSING,
                attachment.get("sizeinbytes"),
                post.get("datemodified", "datepublished"),
                post.get("summary", "contenttext"));
    }
}
