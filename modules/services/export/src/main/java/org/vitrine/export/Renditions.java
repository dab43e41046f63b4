package org.vitrine.export;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitrine.catalog.api.XmpForCopies;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.formats.FileParts;
import org.vitrine.export.formats.WebFormat;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.video.Ffmpeg;
import org.vitrine.video.Video;
import org.vitrine.video.VideoStripper;

/** Changes an image no more than the options demand: its bytes if possible, else its compressed pixels, else its look. */
record Renditions(ImageProvider images, ExportOptions options, Map<URI, Marks> marks) {
    private static final int MAX_SPLIT_BYTES = 512 << 20;
    private static final int LONGEST_CONVERTED_FOR_BROWSERS = 8192;
    private static final int THUMBNAIL_SIDE = 512;
    private static final Set<String> PHOTO_FORMATS = Set.of("JPEG", "WebP", "HEIC", "AVIF", "JPEG XL", "JPEG 2000");

    Rendition of(Entry image) throws IOException {
        Optional<Instant> modified = image.modified().filter(time -> !options.strip());
        if (image.isVideo()) {
            return options.strip() ? strippedVideo(image) : exactCopy(image, FileNames.safe(image.name()));
        }
        byte[] header = image.readHeader();
        boolean gallery = options.form() == ExportOptions.Form.GALLERY;
        boolean shrinks = (options.size().isPresent()
                        && longerSide(images.describe(image, 0).size())
                                > options.size().getAsInt())
                || tilesOf(image).isPresent();
        boolean rotated = !rotationOf(image).equals(Rotation.NONE);
        if (!shrinks && !rotated && !gallery && !options.strip() && !TileDescriptors.includes(image)) {
            return exactCopy(image, FileNames.safe(image.name()));
        }
        Optional<WebFormat> format = WebFormat.of(header);
        Optional<FileParts> parts = format.isPresent() ? split(image, format.get()) : Optional.empty();
        if (!shrinks
                && !rotated
                && parts.isPresent()
                && (!gallery || parts.get().ordinary())) {
            String name = FileNames.withExtension(image.name(), format.orElseThrow());
            // Browsers agree on the orientation of a JPEG alone.
            if (!options.strip() && (parts.get().upright() || format.orElseThrow() == WebFormat.JPEG)) {
                return exactCopy(image, name);
            } else if (parts.get().upright()) {
                return Rendition.streamed(
                        name,
                        modified,
                        out -> EncodedRendition.write(parts.get().picture(), out));
            }
        }
        int side = options.size().orElse(gallery ? LONGEST_CONVERTED_FOR_BROWSERS : Integer.MAX_VALUE);
        Picture picture = render(image, side);
        BufferedImage pixels = rotationOf(image).apply(picture.image());
        CopyMetadata metadata = options.strip()
                ? CopyMetadata.NONE
                : CopyMetadata.of(
                        image,
                        Optional.ofNullable(marks.get(image.location())),
                        new Size(pixels.getWidth(), pixels.getHeight()),
                        parts.map(FileParts::iptc).orElse(List.of()));
        EncodedRendition encoded = EncodedRendition.of(
                pixels, PHOTO_FORMATS.contains(picture.description().format()), metadata);
        Size full = picture.description().size();
        Size reduced = new Size(picture.image().getWidth(), picture.image().getHeight());
        AffineTransform transform = new AffineTransform(rotationOf(image).transform(reduced));
        transform.scale((double) reduced.width() / full.width(), (double) reduced.height() / full.height());
        return Rendition.streamed(FileNames.withExtension(image.name(), encoded.format()), modified, encoded::writeTo)
                .withNewPixels(transform);
    }

    /** For a huge image in a gallery. Its rendition is then for browsers alone. */
    Optional<DeepZoomCopy> tilesOf(Entry image) throws IOException {
        if (!options.tiles()
                || options.form() != ExportOptions.Form.GALLERY
                || options.size().isPresent()
                || image.isVideo()) {
            return Optional.empty();
        }
        Size full = images.describe(image, 0).size();
        return longerSide(full) > LONGEST_CONVERTED_FOR_BROWSERS
                ? Optional.of(new DeepZoomCopy(images, image, full))
                : Optional.empty();
    }

    Rendition thumbnailOf(Entry image) throws IOException {
        int side = Math.min(THUMBNAIL_SIDE, options.size().orElse(THUMBNAIL_SIDE));
        EncodedRendition encoded =
                EncodedRendition.of(rotationOf(image).apply(render(image, side).image()), true, CopyMetadata.NONE);
        return Rendition.streamed(
                FileNames.withExtension(image.name(), encoded.format()), Optional.empty(), encoded::writeTo);
    }

    private Rendition exactCopy(Entry file, String name) throws IOException {
        Marks own = marks.getOrDefault(file.location(), Marks.NONE);
        boolean needsNone = own.equals(Marks.NONE) || options.form() == ExportOptions.Form.GALLERY;
        return Rendition.streamed(name, file.modified(), out -> copy(file, out))
                .withSidecar(needsNone ? Optional.empty() : XmpForCopies.sidecar(file, own));
    }

    private static Rendition strippedVideo(Entry file) {
        Rendition.Content stripped = target -> {
            try (Bytes bytes = file.openBytes();
                    Video video = Video.of(Ffmpeg.onPath(), file, bytes)) {
                VideoStripper.strip(video, target);
            }
        };
        return new Rendition(
                FileNames.safe(file.name()), Optional.empty(), stripped, Optional.empty(), Optional.empty());
    }

    private Rotation rotationOf(Entry image) {
        return Rotation.ofDegrees(
                marks.getOrDefault(image.location(), Marks.NONE).rotation());
    }

    private Picture render(Entry image, int side) throws IOException {
        Size size = images.describe(image, 0).size();
        return images.renderInShape(image, 0, Region.of(size), side);
    }

    private static int longerSide(Size size) {
        return Math.max(size.width(), size.height());
    }

    private static Optional<FileParts> split(Entry image, WebFormat format) throws IOException {
        try (Bytes bytes = image.openBytes();
                InputStream in = bytes.newStream()) {
            if (bytes.size() > MAX_SPLIT_BYTES) {
                return Optional.empty();
            }
            return format.split(in.readNBytes((int) bytes.size()));
        }
    }

    /** Random access is what holds a download or an archive's entry to its declared size. */
    private static void copy(Entry image, OutputStream out) throws IOException {
        try (Bytes bytes = image.openBytes();
                InputStream in = bytes.newStream()) {
            in.transferTo(out);
        }
    }
}
