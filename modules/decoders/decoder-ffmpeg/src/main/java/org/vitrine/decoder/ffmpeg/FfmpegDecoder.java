package org.vitrine.decoder.ffmpeg;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.video.Ffmpeg;
import org.vitrine.video.FfmpegFormat;
import org.vitrine.video.Video;

/** It claims its formats even without ffmpeg, so that such files are listed and say what to install. */
@ServiceProvider(service = Decoder.class, position = 400)
public final class FfmpegDecoder implements Decoder {

    private static final List<ImageFormat> FORMATS =
            Stream.of(FfmpegFormat.values()).map(FfmpegFormat::format).toList();

    private final Ffmpeg ffmpeg;

    public FfmpegDecoder() {
        this(Ffmpeg.onPath());
    }

    FfmpegDecoder(Ffmpeg ffmpeg) {
        this.ffmpeg = ffmpeg;
    }

    @Override
    public String displayName() {
        return "ffmpeg";
    }

    @Override
    public List<ImageFormat> formats() {
        return FORMATS;
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return FfmpegFormat.identify(header, extension).map(FfmpegFormat::format);
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        Video video = Video.of(ffmpeg, entry, bytes);
        try {
            return video.format().isVideo() ? new Poster(video) : new Still(video, bytes);
        } catch (IOException e) {
            video.close();
            throw e;
        }
    }

    @Override
    public String status() {
        return ffmpeg.absence().orElseGet(Decoder.super::status);
    }
}
