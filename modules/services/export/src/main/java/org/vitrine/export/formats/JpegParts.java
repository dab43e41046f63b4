package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Keeps the segments that a decoder reads, up to the end of the first picture. */
final class JpegParts {
    private static final int BASELINE = 0xC0;
    private static final int PROGRESSIVE = 0xC2;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int LAST_FRAME_TYPE = 0xCF;
    private static final int FIRST_RESTART = 0xD0;
    private static final int LAST_RESTART = 0xD7;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int FIRST_APPLICATION = 0xE0;
    private static final int ADOBE_COLOUR = 0xEE;
    private static final int BODY = 4;
    private static final int JFIF_BYTES = 18;

    private JpegParts() {}

    static FileParts split(ByteBuffer file) {
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.take(file, 2)));
        List<ByteBuffer> exif = new ArrayList<>();
        List<ByteBuffer> xmp = new ArrayList<>();
        List<ByteBuffer> iptc = new ArrayList<>();
        boolean upright = true;
        boolean ordinary = true;
        for (int marker = nextMarker(file); marker != END; marker = nextMarker(file)) {
            ByteBuffer segment = FileParts.take(file, 2 + Short.toUnsignedInt(file.getShort(file.position() + 2)));
            if (marker < FIRST_APPLICATION) {
                picture.add(segment);
                if (marker == SCAN) {
                    picture.add(scanData(file));
                } else if (marker >= BASELINE && marker <= LAST_FRAME_TYPE && marker != HUFFMAN_TABLES) {
                    ordinary &= marker <= PROGRESSIVE && segment.get(BODY) == Byte.SIZE;
                }
            } else if (FileParts.startsWith(segment, BODY, "ICC_PROFILE\0") || marker == ADOBE_COLOUR) {
                picture.add(segment);
            } else if (FileParts.startsWith(segment, BODY, "JFIF\0")) {
                picture.add(withoutThumbnail(segment));
            } else if (FileParts.startsWith(segment, BODY, ExifOrientation.PREFIX)) {
                upright &= ExifOrientation.makeUpright(segment.slice(BODY, segment.limit() - BODY));
                exif.add(segment);
            } else if (FileParts.startsWith(segment, BODY, "http://ns.adobe.com/x")) {
                xmp.add(segment);
            } else if (FileParts.startsWith(segment, BODY, "Photoshop 3.0\0")) {
                iptc.add(segment);
            }
        }
        picture.add(ByteBuffer.wrap(new byte[] {(byte) 0xFF, (byte) END}));
        // XMP repeats the orientation, and places its regions on the picture as stored.
        List<ByteBuffer> metadata = Stream.of(exif, upright ? xmp : List.<ByteBuffer>of(), iptc)
                .flatMap(List::stream)
                .toList();
        return new FileParts(picture, metadata, upright, ordinary);
    }

    /** Moves to the next marker, past any padding. */
    private static int nextMarker(ByteBuffer file) {
        scanData(file);
        return Byte.toUnsignedInt(file.get(file.position() + 1));
    }

    private static ByteBuffer scanData(ByteBuffer file) {
        int end = file.position();
        while (file.get(end) != (byte) 0xFF || !endsData(Byte.toUnsignedInt(file.get(end + 1)))) {
            end++;
        }
        return FileParts.take(file, end - file.position());
    }

    private static boolean endsData(int marker) {
        return marker != 0 && marker != 0xFF && (marker < FIRST_RESTART || marker > LAST_RESTART);
    }

    private static ByteBuffer withoutThumbnail(ByteBuffer jfif) {
        return jfif.slice(0, JFIF_BYTES).putShort(2, (short) (JFIF_BYTES - 2)).putShort(JFIF_BYTES - 2, (short) 0);
    }
}
