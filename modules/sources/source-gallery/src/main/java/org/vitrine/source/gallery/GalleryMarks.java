package org.vitrine.source.gallery;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.annotations.WebAnnotationReader;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.gallery.document.LinkResolver;

/** The marks that a gallery gives an item, with its Web Annotations as regions. */
final class GalleryMarks implements SourceMarks {
    private static final int MOST_LINKED_PAGES = 20;

    private final LinkResolver links;
    private final AffineTransform toImage;
    private List<String> linkedPages;
    private volatile Marks marks;

    private GalleryMarks(Marks marks, List<String> linkedPages, LinkResolver links, AffineTransform toImage) {
        this.marks = marks;
        this.linkedPages = linkedPages;
        this.links = links;
        this.toImage = toImage;
    }

    /**
     * @param item an item of Vitrine's format, or a canvas
     * @param toImage from the coordinates of its annotations
     */
    static Entry addTo(Entry entry, JsonExcerpt item, JsonDocument page, AffineTransform toImage) throws IOException {
        JsonExcerpt pages = item.get("annotations", "othercontent");
        List<Annotation> regions = List.of();
        List<String> linked = pages.each().stream()
                .flatMap(one -> IiifPresentation.id(one).stream())
                .toList();
        if (pages.isArray()
                && pages.each().stream()
                        .anyMatch(one -> one.get("items", "resources").isPresent())) {
            WebAnnotationReader reader = new WebAnnotationReader().read(page.treeAt(pages.offset()));
            regions = placed(reader, toImage);
            linked = reader.linkedPages();
        }
        Marks marks = marksIn(item.get("marks")).withRegions(regions);
        return marks.equals(Marks.NONE) && linked.isEmpty()
                ? entry
                : entry.toBuilder()
                        .ability(new GalleryMarks(marks, linked, page.links(), toImage))
                        .build();
    }

    /** A value that makes no sense is left out. */
    private static Marks marksIn(JsonExcerpt stated) {
        String rating = stated.get("rating").text().orElse("");
        String rotation = stated.get("rotation").text().orElse("");
        return new Marks(
                stated.get("favourite").is("true"),
                rating.matches("-1|[0-5]") ? Integer.parseInt(rating) : Marks.UNRATED,
                stated.get("label").text().orElse(""),
                stated.get("tags").each().stream()
                        .flatMap(tag -> tag.text().stream())
                        .toList(),
                stated.get("note").exactText().orElse(""),
                List.of(),
                rotation.matches("90|180|270") ? Integer.parseInt(rotation) : 0);
    }

    private static List<Annotation> placed(WebAnnotationReader reader, AffineTransform toImage) {
        return reader.regions().stream()
                .map(region -> region.transformedBy(toImage))
                .toList();
    }

    @Override
    public Marks marks() {
        return marks;
    }

    @Override
    public synchronized boolean fetchRest() throws IOException {
        WebAnnotationReader reader = new WebAnnotationReader();
        for (String reference : linkedPages.stream().limit(MOST_LINKED_PAGES).toList()) {
            try (JsonDocument page = JsonDocument.of(links.file(reference).build())) {
                page.outline();
                reader.read(page.tree());
            }
        }
        linkedPages = List.of();
        marks = marks.withRegions(Stream.concat(marks.regions().stream(), placed(reader, toImage).stream())
                .toList());
        return !reader.regions().isEmpty();
    }
}
