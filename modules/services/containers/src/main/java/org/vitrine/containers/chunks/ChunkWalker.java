package org.vitrine.containers.chunks;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.ByteWindow;
import org.vitrine.source.api.Bytes;

/** Goes from one chunk's header to the next, without reading the bodies. For one thread. */
public abstract sealed class ChunkWalker permits PngChunks, RiffChunks, IsoBoxes {
    /** A length and a type. */
    public static final int HEADER_BYTES = 8;

    final Bytes file;
    final ByteWindow window;
    private long position;
    private long chunksLeft = 1_000_000;

    ChunkWalker(Bytes file, long position) {
        this.file = file;
        this.position = position;
        window = new ByteWindow(file);
    }

    /** Replaces the limit of a million chunks. */
    public ChunkWalker atMost(long chunks) {
        chunksLeft = chunks;
        return this;
    }

    /** Where the next chunk begins. */
    public long position() {
        return position;
    }

    /** Null at the end of the file, and at the limit. */
    public @Nullable Chunk next() throws IOException {
        if (chunksLeft == 0 || window.at(position) < 0 || window.at(position + HEADER_BYTES - 1) < 0) {
            return null;
        }
        Chunk chunk = chunkAt(position);
        chunksLeft--;
        position = chunk.end();
        return chunk;
    }

    /** The next chunk, where the format demands one. */
    public Chunk nextRequired() throws IOException {
        Chunk chunk = next();
        if (chunk == null) {
            throw chunksLeft == 0 ? new IIOException("Too many chunks") : new EOFException();
        }
        return chunk;
    }

    /** Walks on to the next chunk of a type. */
    public Optional<Chunk> find(String type) throws IOException {
        for (Chunk chunk; (chunk = next()) != null; ) {
            if (chunk.type().equals(type)) {
                return Optional.of(chunk);
            }
        }
        return Optional.empty();
    }

    abstract Chunk chunkAt(long offset) throws IOException;

    final String typeAt(long offset) throws IOException {
        byte[] letters =
                ByteBuffer.allocate(4).putInt((int) window.number(offset, 4)).array();
        return new String(letters, StandardCharsets.ISO_8859_1);
    }
}
