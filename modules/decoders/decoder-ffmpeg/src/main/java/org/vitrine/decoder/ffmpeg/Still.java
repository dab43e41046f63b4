package org.vitrine.decoder.ffmpeg;

import java.io.IOException;
import java.time.Duration;
import org.vitrine.containers.ByteWindow;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;
import org.vitrine.video.FfmpegFormat;
import org.vitrine.video.Video;

/** A TGA, or the largest picture of an icon. */
final class Still extends SingleFrame {

    private static final int TGA_DESCRIPTOR_AT = 17;
    private static final int TGA_ALPHA_BITS = 0x0f;

    private final boolean hasAlpha;

    Still(Video file, Bytes bytes) throws IOException {
        super(file);
        // Many TGA writers leave a fourth byte at zero, and say that it is no alpha.
        hasAlpha = file.format() == FfmpegFormat.ICO
                || (new ByteWindow(bytes).at(TGA_DESCRIPTOR_AT) & TGA_ALPHA_BITS) != 0;
    }

    @Override
    Pixels decode(Size size) throws IOException {
        return packed(Duration.ZERO, size, hasAlpha);
    }
}
