package org.vitrine.decoder.builtin.png;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javax.imageio.IIOException;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.source.api.Bytes;

/** The bodies of consecutive IDAT chunks, as one stream. A wrong checksum is noted, and reading goes on. */
final class ImageData extends InputStream {
    private final ChunkWalker chunks;
    private final BytesInput input;
    private final DamageLog damage;
    private final CRC32 checksum = new CRC32();
    private long left;

    ImageData(Bytes bytes, long start, DamageLog damage) {
        this.damage = damage;
        input = new BytesInput(bytes);
        chunks = new PngChunks(bytes, start).atMost(Long.MAX_VALUE);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (left == 0) {
            Chunk chunk = chunks.nextRequired();
            if (!chunk.type().equals("IDAT")) {
                throw new IIOException("Too little PNG image data");
            }
            left = chunk.length();
            input.seek(chunk.start());
            checksum.reset();
            checksum.update(chunk.type().getBytes(StandardCharsets.ISO_8859_1));
            endChunkIfRead();
        }
        int count = input.read(target, offset, (int) Math.min(length, left));
        if (count > 0) {
            checksum.update(target, offset, count);
            left -= count;
            endChunkIfRead();
        }
        return count;
    }

    private void endChunkIfRead() throws IOException {
        if (left == 0 && input.remaining() >= 4 && input.readUnsignedInt() != checksum.getValue()) {
            damage.noteCorrupt();
        }
    }
}
