package org.vitrine.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Tells a Live Photo's clip from a film that has a photo's name by chance, and must not be trashed with it. */
final class LiveClips {
    private static final Logger LOG = Logger.getLogger(LiveClips.class.getName());
    /** A clip lasts about three. */
    private static final int MAX_SECONDS = 6;

    private static final long MAX_BYTES = 32 << 20;
    private static final int MOVIE_HEADER_BYTES = 32;

    private LiveClips() {}

    /** A video whose length cannot be read is judged by its size. */
    static boolean isShort(Entry video) {
        if (!video.hasContent() || video.size().orElse(0) > MAX_BYTES) {
            return false;
        }
        try (Bytes bytes = video.openBytes()) {
            Optional<Chunk> movie = new IsoBoxes(bytes).find("moov");
            Optional<Chunk> header =
                    movie.isEmpty() ? movie : new IsoBoxes(movie.get().body()).find("mvhd");
            return header.isEmpty() || seconds(header.get()) <= MAX_SECONDS;
        } catch (IOException e) {
            LOG.log(Level.FINE, "The length of the video is unknown", e);
            return true;
        }
    }

    private static double seconds(Chunk header) throws IOException {
        ByteBuffer fields = ByteBuffer.allocate(MOVIE_HEADER_BYTES).put(header.read(MOVIE_HEADER_BYTES));
        boolean wide = fields.get(0) == 1;
        double ticks = wide ? (double) fields.getLong(24) : (double) Integer.toUnsignedLong(fields.getInt(16));
        return ticks / Math.max(1, fields.getInt(wide ? 20 : 12));
    }
}
