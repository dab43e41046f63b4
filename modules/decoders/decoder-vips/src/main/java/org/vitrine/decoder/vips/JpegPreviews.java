package org.vitrine.decoder.vips;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** Finds the smaller copies that cameras put in a JPEG: the EXIF thumbnail, and the previews of the MPF index. */
final class JpegPreviews {

    record Preview(StoredPicture plane, Size size) {}

    private static final int APP2 = 0xe2;
    private static final String MPF_SIGNATURE = "MPF\0";
    private static final int MPF_ENTRY_BYTES = 16;

    /** The class of reduced copies. Others are gain maps, depth maps and second views. */
    private static final int MPF_LARGE_THUMBNAIL = 0x01;

    private static final int MAX_PREVIEW_BYTES = 4 << 20;

    private JpegPreviews() {}

    /** The readable ones, smallest first. */
    static List<Preview> of(StoredPicture jpeg) throws IOException {
        List<StoredPicture> planes = new ArrayList<>();
        exifThumbnail(jpeg).ifPresent(planes::add);
        List<Preview> previews = new ArrayList<>();
        try {
            multiPictures(jpeg.bytes()).forEach(file -> planes.add(planeOf(jpeg, file)));
        } catch (EOFException cutOff) {
            // The previews come last in the file, and the photo may well be whole.
        }
        for (StoredPicture plane : planes) {
            try {
                previews.add(new Preview(plane, plane.size()));
            } catch (VipsException unreadable) {
                // Editors that rewrite a photo often leave its index pointing at nothing.
            }
        }
        previews.sort(Comparator.comparingLong(preview -> preview.size().area()));
        return previews;
    }

    static Optional<StoredPicture> exifThumbnail(StoredPicture jpeg) throws IOException {
        return jpeg.inspect(header -> header.blob("jpeg-thumbnail-data")).map(file -> planeOf(jpeg, file));
    }

    private static StoredPicture planeOf(StoredPicture jpeg, byte[] preview) {
        return new StoredPicture(jpeg.vips(), VipsLoader.JPEG, Bytes.of(preview));
    }

    private static List<byte[]> multiPictures(Bytes bytes) throws IOException {
        for (Segment segment : Segment.headerOf(bytes)) {
            if (segment.marker() == APP2 && segment.startsWith(MPF_SIGNATURE)) {
                return indexed(bytes, segment.start() + MPF_SIGNATURE.length());
            }
        }
        return List.of();
    }

    private static List<byte[]> indexed(Bytes bytes, long base) throws IOException {
        Ifd index = IfdFile.open(Slice.from(bytes, base)).first();
        ByteBuffer entries = index.has(Tag.MPF_ENTRIES)
                ? index.field(Tag.MPF_ENTRIES).start(8 * MPF_ENTRY_BYTES)
                : ByteBuffer.allocate(0);
        List<byte[]> files = new ArrayList<>();
        for (int at = 0; at + MPF_ENTRY_BYTES <= entries.limit(); at += MPF_ENTRY_BYTES) {
            int kind = (entries.getInt(at) >> 16) & 0xff;
            int length = entries.getInt(at + 4);
            if (kind == MPF_LARGE_THUMBNAIL && length > 0 && length <= MAX_PREVIEW_BYTES) {
                long start = base + Integer.toUnsignedLong(entries.getInt(at + 8));
                files.add(Slice.copy(bytes, start, length).array());
            }
        }
        return files;
    }
}
