package org.vitrine.source.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.gallery.tiles.IiifDecoder;

/** IIIF Presentation 2 and 3: a manifest's canvases are images, and a collection's members are folders. */
final class IiifPresentation {
    private static final Set<String> NOT_IMAGES = Set.of("sound", "audio", "video", "text", "textualbody", "model");

    private IiifPresentation() {}

    static Optional<GalleryShape> shape(JsonExcerpt root) {
        String type = type(root);
        boolean declared = root.get("@context").each().stream()
                .anyMatch(context -> context.text().orElse("").contains("iiif.io/api/presentation"));
        if (!(declared || id(root).isPresent()) || !(type.equals("manifest") || type.equals("collection"))) {
            return Optional.empty();
        }
        JsonExcerpt whole = root.get("sequences").first().get("canvases").or(root.get("items", "members"));
        // A plain list may call itself a collection too, but its items have no type.
        if (!declared && root.get("items").count() > 0 && type(whole.first()).isEmpty()) {
            return Optional.empty();
        }
        List<JsonExcerpt> lists = (whole.isArray()
                        ? Stream.of(whole)
                        : Stream.of(root.get("collections"), root.get("manifests")))
                .filter(JsonExcerpt::isArray)
                .toList();
        boolean rightToLeft = root.get("sequences")
                .first()
                .get("viewingdirection")
                .or(root.get("viewingdirection"))
                .is("right-to-left");
        ItemReader items = type.equals("manifest") ? canvas -> canvas(canvas, rightToLeft) : IiifPresentation::member;
        return Optional.of(
                new GalleryShape(lists, items, true, id(root.get("next")), id(root.get("first")), Optional.empty()));
    }

    @Messages("IiifPresentation.noId=it has no \"id\"")
    private static List<GalleryItem> member(JsonExcerpt member) {
        return List.of(id(member)
                .<GalleryItem>map(id -> new GalleryItem.Link(id, GalleryItem.Kind.GALLERY, details(member, true)))
                .orElseGet(() -> new GalleryItem.Bad(Bundle.IiifPresentation_noId())));
    }

    @Messages({
        "# {0} - a label",
        "IiifPresentation.noImage=The canvas \"{0}\" has no image.",
        "IiifPresentation.notCanvas=it is not a canvas"
    })
    private static List<GalleryItem> canvas(JsonExcerpt canvas, boolean rightToLeft) {
        if (!canvas.isObject()) {
            return List.of(new GalleryItem.Bad(Bundle.IiifPresentation_notCanvas()));
        }
        List<IiifPainting> images = Stream.concat(
                        canvas.get("images").each().stream(),
                        canvas.get("items").each().stream().flatMap(page -> page.get("items").each().stream()))
                .flatMap(annotation -> images(annotation.get("body", "resource"), JsonExcerpt.MISSING))
                .toList();
        // Libraries label unnumbered pages with a dash.
        Optional<String> label = label(canvas.get("label"))
                .text()
                .filter(text -> text.codePoints().anyMatch(Character::isLetterOrDigit));
        if (images.isEmpty()) {
            return List.of(new GalleryItem.Remark(
                    Bundle.IiifPresentation_noImage(label.or(() -> id(canvas)).orElse(""))));
        }
        List<GalleryItem> items = new ArrayList<>();
        for (IiifPainting painting : images) {
            JsonExcerpt image = painting.image();
            Optional<String> own = label(image.get("label")).text();
            String title = (items.isEmpty() ? label.or(() -> own) : own).orElseGet(() -> identifier(image));
            // A canvas's thumbnail shows its first image only.
            ItemDetails details = details(canvas, items.isEmpty()).titled(title);
            items.add(new GalleryItem.Link(
                    address(image).orElseThrow(),
                    GalleryItem.Kind.IMAGE,
                    details,
                    false,
                    painting.finishOn(canvas, items.isEmpty(), rightToLeft)));
        }
        return items;
    }

    /** The images in a body, with the default of a choice first. */
    private static Stream<IiifPainting> images(JsonExcerpt body, JsonExcerpt selector) {
        if (body.isArray()) {
            return body.head().stream().flatMap(part -> images(part, selector));
        }
        return switch (type(body)) {
            case "choice" ->
                Stream.of("default", "item", "items").map(body::get).flatMap(part -> images(part, selector));
            case "specificresource" ->
                images(body.get("source", "full"), body.get("selector").first());
            default ->
                NOT_IMAGES.contains(type(body))
                                || body.is("rdf:nil")
                                || address(body).isEmpty()
                        ? Stream.empty()
                        : Stream.of(new IiifPainting(body, selector));
        };
    }

    private static Optional<String> address(JsonExcerpt image) {
        return service(image)
                .map(base -> base + "/" + IiifDecoder.DESCRIPTOR_NAME)
                .or(() -> id(image));
    }

    static Optional<String> service(JsonExcerpt image) {
        return image.get("service").each().stream()
                .filter(IiifPresentation::isImageService)
                .flatMap(service -> id(service).stream())
                .map(id -> id.replaceFirst("/(info\\.json)?$", ""))
                .findFirst();
    }

    private static boolean isImageService(JsonExcerpt service) {
        String kind = Stream.of("profile", "@context", "protocol")
                .flatMap(key -> service.get(key).first().text().stream())
                .collect(Collectors.joining(" "));
        return type(service).startsWith("imageservice")
                || (kind.isEmpty() && type(service).isEmpty())
                || kind.matches(".*(api/image|image-api|level\\d).*");
    }

    /** For an image without a label, the last name of its service or its address. */
    private static String identifier(JsonExcerpt image) {
        String address = service(image).or(() -> id(image)).orElseThrow();
        return address.substring(address.lastIndexOf('/') + 1);
    }

    private static ItemDetails details(JsonExcerpt resource, boolean withThumbnail) {
        JsonExcerpt thumbnail = withThumbnail ? resource.get("thumbnail").first() : JsonExcerpt.MISSING;
        return ItemDetails.of(
                label(resource.get("label")),
                thumbnail.get("id", "@id").or(thumbnail),
                JsonExcerpt.MISSING,
                JsonExcerpt.MISSING,
                label(resource.get("summary", "description")));
    }

    /** The text in the user's language, from a string, a language map or a list of tagged values. */
    static JsonExcerpt label(JsonExcerpt label) {
        String language = Locale.getDefault().getLanguage();
        JsonExcerpt chosen = label.each().stream()
                .filter(value -> value.get("@language").is(language))
                .findFirst()
                .orElse(label.first());
        if (!chosen.isObject()) {
            return chosen;
        }
        JsonExcerpt any = chosen.members().stream().findFirst().orElse(JsonExcerpt.MISSING);
        return chosen.get("@value", language, "none", "en").or(any).first();
    }

    static Optional<String> id(JsonExcerpt resource) {
        return resource.isString() ? resource.text() : resource.get("id", "@id").text();
    }

    /** In lower case, without the prefix that version 2 gives it. */
    static String type(JsonExcerpt resource) {
        String type = resource.get("type", "@type").first().text().orElse("");
        return type.substring(type.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }
}
