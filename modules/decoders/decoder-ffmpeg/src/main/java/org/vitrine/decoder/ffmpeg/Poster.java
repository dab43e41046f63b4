package org.vitrine.decoder.ffmpeg;

import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.spi.VideoPoster;
import org.vitrine.storage.Cancellation;
import org.vitrine.video.FfmpegFormat;
import org.vitrine.video.Video;
import org.vitrine.video.VideoFacts;

/** The picture that stands for a video. */
final class Poster extends SingleFrame implements VideoPoster {

    /** A longer video is likely to have been edited, and to begin with black. */
    private static final Duration LONGEST_SHOWN_BY_ITS_START = Duration.ofSeconds(30);

    private static final int SHARE_SKIPPED = 10;

    private final VideoFacts facts;

    Poster(Video video) throws IOException {
        super(video);
        facts = video.facts();
    }

    @Override
    public Duration videoLength() {
        return facts.length();
    }

    @Override
    public Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        return Optional.of(decode(atLeast));
    }

    @Override
    Pixels decode(Size size) throws IOException {
        // A transport stream has no index, so seeking in it lands between key frames.
        boolean seekable = video.format() != FfmpegFormat.MTS && video.format() != FfmpegFormat.MPEG;
        if (seekable && facts.length().compareTo(LONGEST_SHOWN_BY_ITS_START) > 0) {
            try {
                return decode(facts.length().dividedBy(SHARE_SKIPPED), size);
            } catch (IOException cutOff) {
                Cancellation.check();
            }
        }
        return decode(Duration.ZERO, size);
    }

    /** HDR keeps 16 bits until it has been tone-mapped, or its skies would show steps. */
    private Pixels decode(Duration near, Size size) throws IOException {
        if (facts.colourSpace().isEmpty()) {
            return packed(near, size, false);
        }
        ShortBuffer samples =
                video.frame(near, size, "rgb48le", 3 * Short.BYTES).asShortBuffer();
        List<ShortProcessor> channels = Stream.generate(() -> new ShortProcessor(size.width(), size.height()))
                .limit(3)
                .toList();
        for (int i = 0; samples.hasRemaining(); i++) {
            channels.get(i % 3).set(i / 3, samples.get());
        }
        return Pixels.ofChannels(channels, false);
    }
}
