package org.vitrine.containers.chunks;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.vitrine.source.api.Bytes;

/** Reads the length of an MP4 or a MOV from its header, where starting ffprobe would cost too much. */
public final class MovieLength {

    private MovieLength() {}

    /** Empty if the header is missing. */
    public static Optional<Duration> of(Bytes movie) throws IOException {
        FullBox header = new FullBox(IsoBoxes.child(IsoBoxes.child(movie, "moov"), "mvhd"));
        int timeBytes = header.version == 1 ? 8 : 4;
        header.skip(2L * timeBytes);
        long ticksPerSecond = header.next(4);
        long ticks = header.next(timeBytes);
        return ticksPerSecond > 0 && ticks >= 0
                ? Optional.of(Duration.ofMillis(Math.min(Integer.MAX_VALUE, (long) (1000.0 * ticks / ticksPerSecond))))
                : Optional.empty();
    }
}
