package org.vitrine.decoder.ffmpeg;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.IntBuffer;
import java.time.Duration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.appearance.NamedColourSpace;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.video.Video;
import org.vitrine.video.VideoFacts;

/** One frame, which ffmpeg decodes whole and scales itself. */
abstract class SingleFrame implements TiledImage {

    private static final long MAX_PIXELS = 64 << 20;

    final Video video;
    private final ImageInfo info;

    @Messages("SingleFrame.tooLarge=it is past the limit of 64 megapixels for this format")
    SingleFrame(Video video) throws IOException {
        VideoFacts facts = video.facts();
        if (facts.size().area() > MAX_PIXELS) {
            throw new IOException(Bundle.SingleFrame_tooLarge());
        }
        this.video = video;
        info = ImageInfo.builder(video.format().format(), facts.size())
                .profile(facts.colourSpace().map(NamedColourSpace::profile).orElse(null))
                .build();
    }

    abstract Pixels decode(Size size) throws IOException;

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        Pixels whole = decode(info.size());
        if (region.size().equals(whole.size())) {
            return whole;
        }
        whole.channels().forEach(channel -> channel.setRoi(region.x(), region.y(), region.width(), region.height()));
        return Pixels.ofChannels(
                whole.channels().stream().map(ImageProcessor::crop).toList(), whole.hasAlpha());
    }

    @Override
    public void close() {
        video.close();
    }

    final Pixels packed(Duration near, Size size, boolean hasAlpha) throws IOException {
        IntBuffer samples = video.frame(near, size, "bgra", Integer.BYTES).asIntBuffer();
        int[] argb = new int[samples.remaining()];
        samples.get(argb);
        return Pixels.ofArgb(size.width(), size.height(), argb, hasAlpha);
    }
}
