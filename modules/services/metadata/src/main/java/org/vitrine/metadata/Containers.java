package org.vitrine.metadata;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.xmp.XmpReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.vitrine.source.api.Bytes;

/** Picks the EXIF and XMP blocks out of WebP, which the library would read whole, and JPEG XL, which it does not know. */
final class Containers {
    static final int MAX_BLOCK = 8 << 20;

    private static final int MAX_CHUNKS = 10_000;
    private static final int CHUNK_HEADER = 8;
    private static final int RIFF_HEADER = 12;

    private Containers() {}

    static boolean isJpegXl(byte[] header) {
        return header.length >= CHUNK_HEADER && name(header, 4).equals("JXL ");
    }

    static Metadata webP(Bytes bytes) throws IOException {
        Metadata metadata = new Metadata();
        long at = RIFF_HEADER;
        for (int chunk = 0; chunk < MAX_CHUNKS && at + CHUNK_HEADER <= bytes.size(); chunk++) {
            byte[] header = read(bytes, at, CHUNK_HEADER);
            long length = Integer.toUnsignedLong(
                    ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(4));
            extract(name(header, 0), bytes, at + CHUNK_HEADER, length, metadata);
            at += CHUNK_HEADER + length + length % 2;
        }
        return metadata;
    }

    static Metadata jpegXl(Bytes bytes) throws IOException {
        Metadata metadata = new Metadata();
        long at = 0;
        for (int box = 0; box < MAX_CHUNKS && at <= bytes.size() - 2 * CHUNK_HEADER; box++) {
            byte[] header = read(bytes, at, 2 * CHUNK_HEADER);
            ByteBuffer fields = ByteBuffer.wrap(header);
            boolean wide = fields.getInt(0) == 1;
            int headerLength = wide ? 2 * CHUNK_HEADER : CHUNK_HEADER;
            long length = wide ? fields.getLong(CHUNK_HEADER) : Integer.toUnsignedLong(fields.getInt(0));
            length = length == 0 ? bytes.size() - at : length;
            if (length < headerLength || length > bytes.size() - at) {
                break;
            }
            extract(name(header, 4), bytes, at + headerLength, length - headerLength, metadata);
            at += length;
        }
        return metadata;
    }

    private static void extract(String chunk, Bytes bytes, long start, long length, Metadata metadata)
            throws IOException {
        if (length > MAX_BLOCK || start + length > bytes.size()) {
            return;
        }
        switch (chunk) {
            case "EXIF", "Exif" -> exif(read(bytes, start, (int) length), metadata);
            case "XMP ", "xml " -> new XmpReader().extract(read(bytes, start, (int) length), metadata);
            default -> {}
        }
    }

    /** Writers put an offset, JPEG's preamble, both or nothing before the TIFF header. */
    private static void exif(byte[] block, Metadata metadata) {
        for (int at = 0; at + 4 <= Math.min(block.length, 32); at++) {
            if (Set.of("II*\0", "MM\0*").contains(name(block, at))) {
                new ExifReader().extract(new ByteArrayReader(block, at), metadata);
                return;
            }
        }
    }

    static String name(byte[] bytes, int offset) {
        return new String(bytes, offset, 4, StandardCharsets.ISO_8859_1);
    }

    static byte[] read(Bytes bytes, long position, int length) throws IOException {
        byte[] block = new byte[length];
        new DataInputStream(Channels.newInputStream(bytes.newChannel().position(position))).readFully(block);
        return block;
    }
}
