package org.vitrine.video;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.appearance.NamedColourSpace;
import org.vitrine.image.api.Size;
import org.vitrine.processes.ChildProcess;

/** Gives a video's frames in sRGB by their index. The next in order is cheap, and any other starts ffmpeg again. */
final class FrameReader implements AutoCloseable {

    /** A picture is used again once this many more have been shown. */
    private static final int PICTURES = 4;

    private final Video video;
    private final Consumer<int[]> toSrgb;
    private final Deque<BufferedImage> pictures = new ArrayDeque<>();
    private @Nullable ChildProcess decoder;
    private Size size = new Size(0, 0);
    private byte[] samples = {};
    private long nextIndex;

    FrameReader(Video video) throws IOException {
        this.video = video;
        toSrgb = video.facts()
                .colourSpace()
                .map(NamedColourSpace::quickConverter)
                .orElse(rgb -> {});
    }

    /** Empty past the end. */
    Optional<BufferedImage> read(long index, Size wanted) throws IOException {
        if (decoder == null || index != nextIndex || !wanted.equals(size)) {
            close();
            size = wanted;
            samples = new byte[Math.toIntExact(size.area() * Integer.BYTES)];
            pictures.clear();
            decoder = video.framesFrom(index, size);
        }
        if (decoder.output().readNBytes(samples, 0, samples.length) < samples.length) {
            try (ChildProcess ended = decoder) {
                decoder = null;
                video.requireFinished(ended);
                return Optional.empty();
            }
        }
        nextIndex = index + 1;
        BufferedImage picture = pictures.size() < PICTURES
                ? new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB)
                : pictures.remove();
        pictures.add(picture);
        int[] rgb = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(rgb);
        toSrgb.accept(rgb);
        return Optional.of(picture);
    }

    @Override
    public void close() {
        if (decoder != null) {
            decoder.close();
            decoder = null;
        }
    }
}
