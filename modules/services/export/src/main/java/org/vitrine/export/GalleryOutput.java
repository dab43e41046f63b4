package org.vitrine.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.annotations.WebAnnotationWriter;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;

/** A static gallery in Vitrine's format. */
final class GalleryOutput implements ExportOutput {
    static final String DOCUMENT = "gallery.json";

    private static final String PAGE = "index.html";
    private static final String IMAGES = "images";
    private static final String THUMBNAILS = "thumbnails";

    private final Path folder;
    private final Renditions renditions;
    private final StagingFolder staging;
    private final FileNames imageNames = new FileNames();
    private final FileNames thumbnailNames = new FileNames();
    private final List<ExportedGalleryItem> items = new ArrayList<>();

    @Messages("GalleryOutput.taken=a gallery needs a new or empty folder")
    GalleryOutput(Path folder, Renditions renditions) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> children = Files.list(folder)) {
                if (children.findAny().isPresent()) {
                    throw new FileAlreadyExistsException(folder.toString(), null, Bundle.GalleryOutput_taken());
                }
            }
        }
        this.folder = folder;
        this.renditions = renditions;
        staging = StagingFolder.inside(Files.exists(folder) ? folder : Objects.requireNonNull(folder.getParent()));
    }

    @Override
    public void add(Entry image, Rendition rendition) throws IOException {
        String note = noteOf(image);
        Rendition thumbnail = renditions.thumbnailOf(image);
        Path large = place(IMAGES, imageNames.next(rendition.name()));
        Path small = place(THUMBNAILS, thumbnailNames.next(thumbnail.name()));
        Optional<DeepZoomCopy> tiles = renditions.tilesOf(image);
        Path descriptor = large.resolveSibling(large.getFileName() + ".dzi");
        rendition.save(large);
        try {
            thumbnail.save(small);
            if (tiles.isPresent()) {
                tiles.get().writeTo(descriptor);
            }
        } catch (IOException e) {
            Files.delete(large);
            Files.deleteIfExists(small);
            throw e;
        }
        String title =
                image.displayName().equals(image.name()) ? String.valueOf(large.getFileName()) : image.displayName();
        items.add(new ExportedGalleryItem(
                address(IMAGES, large),
                tiles.isPresent() ? address(IMAGES, descriptor) : "",
                address(THUMBNAILS, small),
                title,
                Files.size(large),
                rendition.modified(),
                note,
                renditions.options().strip()
                        ? Marks.NONE
                        : carried(
                                Catalog.getDefault().read(image),
                                rendition.fromOriginal().filter(moved -> tiles.isEmpty()))));
    }

    /** New pixels are of the first page alone, and are turned already. */
    private static Marks carried(Marks marks, Optional<AffineTransform> fromOriginal) {
        return fromOriginal
                .map(transform -> marks.withRotation(0)
                        .withRegions(marks.regions().stream()
                                .filter(region -> region.page() == 0)
                                .map(region -> region.transformedBy(transform))
                                .toList()))
                .orElse(marks);
    }

    @Override
    public void publish() throws IOException {
        writeDocument(staging.folder().resolve(DOCUMENT));
        Files.write(
                staging.folder().resolve(PAGE),
                GalleryPage.html(String.valueOf(folder.getFileName()), items).getBytes(StandardCharsets.UTF_8));
        if (!Files.exists(folder)) {
            Files.createDirectory(folder);
        }
        for (String part : List.of(IMAGES, THUMBNAILS, PAGE, DOCUMENT)) {
            Files.move(staging.folder().resolve(part), folder.resolve(part));
        }
    }

    @Override
    public void close() throws IOException {
        staging.close();
    }

    /** The user's own note, or else that of the gallery which the image comes from. */
    private static String noteOf(Entry image) throws IOException {
        String own = Catalog.getDefault().read(image).note();
        Optional<Attribute<?>> description = Attributes.byId("description");
        return own.isEmpty() && description.isPresent()
                ? description.get().text(Attributes.load(image, List.of(description.get())))
                : own;
    }

    private Path place(String subfolder, String name) throws IOException {
        return Files.createDirectories(staging.folder().resolve(subfolder)).resolve(name);
    }

    private static String address(String subfolder, Path file) {
        return subfolder + "/"
                + URLEncoder.encode(String.valueOf(file.getFileName()), StandardCharsets.UTF_8)
                        .replace("+", "%20");
    }

    private void writeDocument(Path file) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newOutputStream(file)).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("vitrine", 1);
            json.writeArrayFieldStart("items");
            for (ExportedGalleryItem item : items) {
                json.writeStartObject();
                String url = item.tiles().isEmpty() ? item.url() : item.tiles();
                json.writeStringField("url", url);
                json.writeStringField("title", item.title());
                json.writeStringField("thumbnail", item.thumbnail());
                if (item.tiles().isEmpty()) {
                    json.writeNumberField("size", item.size());
                }
                if (item.modified().isPresent()) {
                    json.writeStringField("modified", item.modified().get().toString());
                }
                if (!item.note().isEmpty()) {
                    json.writeStringField("note", item.note());
                }
                writeMarks(item.marks(), url, json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeMarks(Marks marks, String url, JsonGenerator json) throws IOException {
        if (!marks.withRegions(List.of()).equals(Marks.NONE)) {
            json.writeObjectFieldStart("marks");
            json.writeBooleanField("favourite", marks.favourite());
            json.writeNumberField("rating", marks.rating());
            json.writeStringField("label", marks.label());
            json.writeFieldName("tags");
            json.writeArray(marks.tags().toArray(String[]::new), 0, marks.tags().size());
            json.writeStringField("note", marks.note());
            json.writeNumberField("rotation", marks.rotation());
            json.writeEndObject();
        }
        if (!marks.regions().isEmpty()) {
            json.writeArrayFieldStart("annotations");
            WebAnnotationWriter.write(marks.regions(), url, json);
            json.writeEndArray();
        }
    }
}
