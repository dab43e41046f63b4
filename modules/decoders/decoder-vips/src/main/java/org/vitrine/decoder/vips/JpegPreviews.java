package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.MultiPictureIndex;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** Finds the smaller copies that cameras put in a JPEG: the EXIF thumbnail, and the previews of the MPF index. */
final class JpegPreviews {

    record Preview(StoredPicture plane, Size size) {}

    private static final int MAX_PREVIEW_BYTES = 4 << 20;

    private JpegPreviews() {}

    /** The readable ones, smallest first. */
    static List<Preview> of(StoredPicture jpeg) throws IOException {
        List<StoredPicture> planes = new ArrayList<>();
        exifThumbnail(jpeg).ifPresent(planes::add);
        for (Bytes file : MultiPictureIndex.previews(JpegSegments.header(jpeg.bytes()))) {
            if (file.size() <= MAX_PREVIEW_BYTES) {
                planes.add(planeOf(jpeg, Slice.copy(file, 0, (int) file.size()).array()));
            }
        }
        List<Preview> previews = new ArrayList<>();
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
}
