package org.vitrine.video;

import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Takes 16-bit little-endian stereo. Closing it drops what has not been heard. */
public interface SoundOutput extends AutoCloseable {

    int RATE = 48_000;
    int FRAME_BYTES = 4;

    /** Never waits while less than half a second is unheard. */
    void write(byte[] samples);

    @Override
    void close();

    /** Empty if the computer has none. */
    static Optional<SoundOutput> ofSystem() {
        AudioFormat format = new AudioFormat(RATE, Short.SIZE, 2, /* signed= */ true, /* bigEndian= */ false);
        SourceDataLine line;
        try {
            line = AudioSystem.getSourceDataLine(format);
            line.open(format, RATE * FRAME_BYTES / 2);
        } catch (LineUnavailableException | IllegalArgumentException none) {
            return Optional.empty();
        }
        line.start();
        return Optional.of(new SoundOutput() {
            @Override
            public void write(byte[] samples) {
                line.write(samples, 0, samples.length);
            }

            @Override
            public void close() {
                line.stop();
                line.flush();
                line.close();
            }
        });
    }
}
