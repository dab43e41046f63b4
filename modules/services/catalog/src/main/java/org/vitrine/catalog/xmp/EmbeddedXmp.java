package org.vitrine.catalog.xmp;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Entry;

/** Finds an image's own packet and its orientation by hopping through its structure. No pixels are read. */
final class EmbeddedXmp {
    static final int MAX_PARTS = 4096;
    private static final String JPEG_XMP = "http://ns.adobe.com/xap/1.0/\0";
    private static final String EXIF = "Exif\0\0";
    private static final String PNG_XMP = "XML:com.adobe.xmp\0";
    private static final int PNG_TAIL_BYTES = 64 << 10;
    private static final int TIFF_ORIENTATION = 274;
    private static final int TIFF_XMP = 700;
    private static final int BIG_TIFF = 43;

    private final PositionalReader file;
    private byte[] packet = {};
    private Optional<Orientation> orientation = Optional.empty();

    private EmbeddedXmp(PositionalReader file) {
        this.file = file;
    }

    static EmbeddedXmp in(Entry image) throws IOException {
        try (PositionalReader file = PositionalReader.on(image)) {
            EmbeddedXmp embedded = new EmbeddedXmp(file);
            embedded.read();
            return embedded;
        }
    }

    /** Empty if there is none. */
    byte[] packet() {
        return packet;
    }

    /** Empty for a format whose way of saying it is not known here. */
    Optional<Orientation> orientation() {
        return orientation;
    }

    private void read() throws IOException {
        String start = file.text(0, 16);
        orientation = Optional.of(Orientation.UPRIGHT);
        if (start.startsWith("ÿØ")) {
            jpeg(0);
        } else if (start.startsWith("FUJIFILMCCD-RAW")) {
            jpeg(file.number(84, 4));
        } else if (start.startsWith("II") || start.startsWith("MM")) {
            tiff(0);
        } else if (start.startsWith("PNG", 1)) {
            png();
        } else if (start.startsWith("RIFF") && start.startsWith("WEBPVP8X", 8)) {
            webp();
        } else if (start.startsWith("ftyp", 4) || start.startsWith("JXL ", 4)) {
            Boxes boxes = new Boxes(file);
            packet = boxes.packet();
            orientation = boxes.orientation();
        }
    }

    private void jpeg(long start) throws IOException {
        long at = start + 2;
        for (int part = 0; part < MAX_PARTS && file.number(at, 1) == 0xFF; part++) {
            long marker = file.number(at + 1, 1);
            long length = file.number(at + 2, 2);
            if (marker == 0xDA) {
                return;
            } else if (marker == 0xE1 && file.text(at + 4, EXIF.length()).equals(EXIF)) {
                exif(at + 4);
            } else if (marker == 0xE1 && file.text(at + 4, JPEG_XMP.length()).equals(JPEG_XMP)) {
                packet = file.bytes(at + 4 + JPEG_XMP.length(), length - 2 - JPEG_XMP.length());
            }
            at += marker == 0xFF ? 1 : 2 + length;
        }
    }

    private void exif(long start) throws IOException {
        tiff(file.text(start, EXIF.length()).equals(EXIF) ? start + EXIF.length() : start);
    }

    /** The first directory, where DNG and most RAW formats keep both too. */
    private void tiff(long start) throws IOException {
        ByteOrder order = file.text(start, 2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = file.number(start + 2, 2, order) == BIG_TIFF ? 8 : 4;
        int countBytes = word == 8 ? 8 : 2;
        long directory = start + file.number(start + word, word, order);
        long count = Math.min(MAX_PARTS, file.number(directory, countBytes, order));
        for (long i = 0; i < count; i++) {
            long entry = directory + countBytes + i * (4 + 2L * word);
            long tag = file.number(entry, 2, order);
            long value = entry + 4 + word;
            if (tag == TIFF_ORIENTATION) {
                orientation = Optional.of(Orientation.ofExif((int) file.number(value, 2, order)));
            } else if (tag == TIFF_XMP && packet.length == 0) {
                packet = file.bytes(start + file.number(value, word, order), file.number(entry + 4, word, order));
            }
        }
    }

    private void png() throws IOException {
        long at = 8;
        for (int part = 0;
                part < MAX_PARTS && at < file.size() && !file.text(at + 4, 4).equals("IDAT");
                part++) {
            pngChunk(at);
            at += 12 + file.number(at, 4);
        }
        // The pixels may be in a million chunks, so what follows them is looked for from the end.
        if (packet.length == 0) {
            long tail = Math.max(at, file.size() - PNG_TAIL_BYTES);
            int found = file.text(tail, (int) Math.min(PNG_TAIL_BYTES, Math.max(0, file.size() - tail)))
                    .lastIndexOf("iTXt" + PNG_XMP);
            if (found >= 0) {
                pngChunk(tail + found - 4);
            }
        }
    }

    private void pngChunk(long at) throws IOException {
        if (file.text(at + 4, 4).equals("eXIf")) {
            exif(at + 8);
        } else if (file.text(at + 4, 4 + PNG_XMP.length()).equals("iTXt" + PNG_XMP)) {
            byte[] body = file.bytes(at + 8 + PNG_XMP.length(), file.number(at, 4) - PNG_XMP.length());
            // A flag and a method of compression, then a language and a translated keyword that each end in NUL.
            String text = new String(body, StandardCharsets.ISO_8859_1);
            int start = text.indexOf('\0', text.indexOf('\0', 2) + 1) + 1;
            InputStream stored = new ByteArrayInputStream(body, start, body.length - start);
            try (InputStream in = text.startsWith("\1") ? new InflaterInputStream(stored) : stored) {
                packet = in.readNBytes(XmpPackets.MAX_BYTES + 1);
            } catch (ZipException | EOFException damaged) {
                packet = new byte[0];
            }
        }
    }

    private void webp() throws IOException {
        long at = 12;
        for (int part = 0; part < MAX_PARTS && at < file.size(); part++) {
            long length = file.number(at + 4, 4, ByteOrder.LITTLE_ENDIAN);
            String type = file.text(at, 4);
            if (type.equals("EXIF")) {
                exif(at + 8);
            } else if (type.equals("XMP ")) {
                packet = file.bytes(at + 8, length);
            }
            at += 8 + length + (length & 1);
        }
    }
}
