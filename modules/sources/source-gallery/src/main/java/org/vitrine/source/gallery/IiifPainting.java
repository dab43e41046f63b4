package org.vitrine.source.gallery;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.gallery.document.LeadingText;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.gallery.tiles.IiifDecoder;
import org.vitrine.source.gallery.tiles.ImageCut;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.ReadingDirection;
import org.vitrine.storage.Cancellation;

/**
 * One image on a canvas.
 *
 * @param selector of a part of the image, or missing
 */
record IiifPainting(JsonExcerpt image, JsonExcerpt selector) {
    /** An ability of a page: the canvas that it is on. */
    record OnCanvas(String id) {}

    /** @param first whether it is the canvas's first image, which its annotations are about */
    GalleryItem.Finish finishOn(JsonExcerpt canvas, boolean first, boolean rightToLeft) {
        return (entry, page) -> {
            Optional<ImageCut> cut = IiifPresentation.service(image)
                    .flatMap(service -> ImageCut.of(
                            selector.get("region")
                                    .text()
                                    .or(() -> selector.get("value")
                                            .text()
                                            .map(value -> value.replaceFirst("^xywh=(pixel:)?", "")
                                                    .replace("percent:", "pct:")))
                                    .orElse("full"),
                            selector.get("rotation").text().orElse("0")));
            Entry.Builder finished = cut.isPresent() ? cut.get().of(entry) : withFallback(entry, page.links());
            IiifPresentation.id(canvas).map(OnCanvas::new).ifPresent(finished::ability);
            if (rightToLeft) {
                finished.ability(ReadingDirection.RIGHT_TO_LEFT);
            }
            return first
                    ? GalleryMarks.addTo(
                            finished.build(),
                            canvas,
                            page,
                            cut.isPresent() ? new AffineTransform() : fromCanvas(canvas))
                    : finished.build();
        };
    }

    private AffineTransform fromCanvas(JsonExcerpt canvas) {
        return AffineTransform.getScaleInstance(ratio(canvas, "width"), ratio(canvas, "height"));
    }

    /** The image's own size may be that of a small copy, where its service has it in full. */
    private double ratio(JsonExcerpt canvas, String side) {
        JsonExcerpt sized = IiifPresentation.service(image).isPresent()
                ? image.get("service").first()
                : image;
        long ofImage = sized.get(side).number().orElse(0);
        long ofCanvas = canvas.get(side).number().orElse(0);
        return ofImage == 0 || ofCanvas == 0 ? 1 : (double) ofImage / ofCanvas;
    }

    /** Image services outlast their manifests less often than plain images do. */
    private Entry.Builder withFallback(Entry entry, LinkResolver links) {
        Optional<String> plain = IiifPresentation.service(image).flatMap(service -> IiifPresentation.id(image));
        return plain.isEmpty()
                ? entry.toBuilder()
                : entry.toBuilder().content(new ServiceOrPlainImage(entry, links, plain.get()));
    }

    private record ServiceOrPlainImage(Entry service, LinkResolver links, String plain) implements Content {
        @Override
        public InputStream openStream() throws IOException {
            return working().openStream();
        }

        @Override
        public Optional<Bytes> openBytes() throws IOException {
            return Optional.of(working().openBytes());
        }

        @Override
        public Optional<String> version() throws IOException {
            return working().version();
        }

        private Entry working() throws IOException {
            try {
                if (IiifDecoder.describesImage(LeadingText.of(service.readHeader()))) {
                    return service;
                }
                return plainImage().orElse(service);
            } catch (IOException dead) {
                Cancellation.check();
                return plainImage().orElseThrow(() -> dead);
            }
        }

        private Optional<Entry> plainImage() {
            try {
                Entry image = links.file(plain).build();
                image.readHeader();
                return Optional.of(image);
            } catch (IOException deadToo) {
                return Optional.empty();
            }
        }
    }
}
