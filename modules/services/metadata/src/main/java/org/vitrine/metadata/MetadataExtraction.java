package org.vitrine.metadata;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngMetadataReader;
import com.drew.imaging.tiff.TiffReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.iptc.IptcReader;
import com.drew.metadata.jpeg.JpegCommentReader;
import com.drew.metadata.jpeg.JpegReader;
import com.drew.metadata.photoshop.PhotoshopReader;
import com.drew.metadata.xmp.XmpReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.containers.chunks.RiffChunks;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Finds an image's metadata by the cheapest way that its format allows. */
final class MetadataExtraction {
    private static final int HEADER_BYTES = 4096;

    private MetadataExtraction() {}

    @Messages({"# {0} - the error", "MetadataExtraction.damaged=its metadata is damaged ({0})"})
    static Metadata read(Entry image) throws IOException {
        Metadata metadata;
        try (InputStream in = new BufferedInputStream(image.openStream())) {
            in.mark(HEADER_BYTES);
            byte[] header = in.readNBytes(HEADER_BYTES);
            in.reset();
            metadata = read(image, header, in);
        } catch (ImageProcessingException | EOFException | RuntimeException | StackOverflowError e) {
            throw new IOException(
                    Bundle.MetadataExtraction_damaged(Problem.of(image, e).cause()), e);
        }
        // The library takes an interrupted read for the end of the data.
        Cancellation.check();
        return metadata;
    }

    private static Metadata read(Entry image, byte[] header, InputStream in)
            throws IOException, ImageProcessingException {
        if (MetadataBlocks.isJpegXl(header)) {
            return seeking(image, bytes -> MetadataBlocks.in(new IsoBoxes(bytes)));
        }
        FileType type = FileTypeDetector.detectFileType(new ByteArrayInputStream(Arrays.copyOf(header, HEADER_BYTES)));
        return switch (type) {
            // A stream is enough for the commonest format, which spares unpacking or downloading all of it.
            case Jpeg -> jpeg(new BoundedStream(in));
            case Png -> seeking(image, bytes -> PngMetadataReader.readMetadata(PngMetadataChunks.withoutPixels(bytes)));
            case WebP -> seeking(image, bytes -> MetadataBlocks.in(new RiffChunks(bytes)));
            case Tiff, Dng, Arw, Cr2, Nef, Orf, Rw2, Pef, Srw, Kdc, ThreeFR, GoPro ->
                seeking(image, MetadataExtraction::tiff);
            case Heif, Avif, Crx, Raf, Psd, Gif ->
                ImageMetadataReader.readMetadata(new BufferedInputStream(new BoundedStream(in)), -1, type);
            default -> IfdFile.isTiff(header) ? seeking(image, MetadataExtraction::tiff) : new Metadata();
        };
    }

    private static Metadata jpeg(InputStream in) throws IOException, ImageProcessingException {
        return JpegMetadataReader.readMetadata(
                in,
                List.of(
                        new JpegReader(),
                        new ExifReader(),
                        new XmpReader(),
                        new PhotoshopReader(),
                        new IptcReader(),
                        new JpegCommentReader()));
    }

    private static Metadata tiff(Bytes bytes) throws IOException, ImageProcessingException {
        Metadata metadata = new Metadata();
        new TiffReader().processTiff(new PagedReader(bytes), new FirstPageHandler(metadata), 0);
        return metadata;
    }

    private interface Format {
        Metadata read(Bytes bytes) throws IOException, ImageProcessingException;
    }

    private static Metadata seeking(Entry image, Format format) throws IOException, ImageProcessingException {
        try (Bytes bytes = image.openBytes()) {
            return format.read(bytes);
        }
    }
}
