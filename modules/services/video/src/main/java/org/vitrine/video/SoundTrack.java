package org.vitrine.video;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import org.vitrine.processes.ChildProcess;

/** A video's sound from some time on, passed to the output as far as it is asked. */
final class SoundTrack implements AutoCloseable {

    private final ChildProcess decoder;
    private final SoundOutput output;
    private final Duration start;
    private long framesPassed;

    SoundTrack(Video video, Duration start, SoundOutput output) throws IOException {
        this.start = start;
        this.output = output;
        try {
            decoder = video.soundFrom(start);
        } catch (IOException e) {
            output.close();
            throw e;
        }
    }

    /** Sound that ends early, or cannot be decoded, leaves the picture to go on in silence. */
    void passUntil(Duration time, boolean muted) throws IOException {
        long frames = time.minus(start).toMillis() * SoundOutput.RATE / 1000 - framesPassed;
        if (frames > 0) {
            framesPassed += frames;
            byte[] samples = decoder.output().readNBytes(Math.toIntExact(frames * SoundOutput.FRAME_BYTES));
            int whole = samples.length - samples.length % SoundOutput.FRAME_BYTES;
            output.write(muted ? new byte[whole] : Arrays.copyOf(samples, whole));
        }
    }

    @Override
    public void close() {
        decoder.close();
        output.close();
    }
}
