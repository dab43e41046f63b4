package org.vitrine.metadata;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.vitrine.source.api.Bytes;

/** Cuts a PNG down to its metadata, which may come after gigabytes of pixels or unpack to gigabytes itself. */
final class PngChunks {
    private static final Set<String> WANTED = Set.of("IHDR", "eXIf", "tEXt", "iTXt", "zTXt");
    private static final int SIGNATURE = 8;
    private static final int HEADER = 8;
    private static final int CHECKSUM = 4;
    private static final int MAX_CHUNKS = 10_000;
    private static final byte[] END = HexFormat.of().parseHex("0000000049454e44ae426082");

    private PngChunks() {}

    static InputStream withoutPixels(Bytes png) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.writeBytes(Containers.read(png, 0, SIGNATURE));
        long budget = Containers.MAX_BLOCK;
        long at = SIGNATURE;
        for (int count = 0; count < MAX_CHUNKS && at + HEADER <= png.size(); count++) {
            byte[] header = Containers.read(png, at, HEADER);
            String name = Containers.name(header, 4);
            long length =
                    HEADER + Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt()) + CHECKSUM;
            if (WANTED.contains(name) && length <= budget && at + length <= png.size()) {
                byte[] chunk = Containers.read(png, at, (int) length);
                budget -= length + unpackedLength(name, chunk, budget);
                if (budget >= 0) {
                    kept.writeBytes(chunk);
                }
            }
            at += length;
        }
        kept.writeBytes(END);
        return new ByteArrayInputStream(kept.toByteArray());
    }

    /** What compressed text unpacks to, counted no further than the limit. */
    private static long unpackedLength(String name, byte[] chunk, long limit) {
        int afterKeyword = afterZero(chunk, HEADER);
        int start;
        if (name.equals("zTXt")) {
            start = afterKeyword + 1;
        } else if (name.equals("iTXt") && afterKeyword < chunk.length && chunk[afterKeyword] != 0) {
            start = afterZero(chunk, afterZero(chunk, afterKeyword + 2));
        } else {
            return 0;
        }
        try (InputStream text = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
            return text.skip(limit);
        } catch (IOException brokenText) {
            return limit;
        }
    }

    private static int afterZero(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] != 0) {
            at++;
        }
        return at + 1;
    }
}
