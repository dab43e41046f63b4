package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vitrine.decoder.builtin.jpeg.JpegImage;
import org.vitrine.decoder.builtin.samples.PreviewChooser;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** A RAW file's largest preview, turned as the camera was held. */
final class RawImage implements Refinable {

    private final Bytes file;
    private final LibRaw libRaw;
    private final List<TiledImage> previews;
    private final TiledImage largest;
    private final ImageInfo info;

    /** @param contents has at least one preview */
    RawImage(ImageFormat format, RawFindings contents, Bytes file, LibRaw libRaw) throws IOException {
        this.file = file;
        this.libRaw = libRaw;
        previews = contents.previews();
        TiledImage best = previews.get(0);
        for (TiledImage preview : previews) {
            if (preview.info(0).size().area() > best.info(0).size().area()) {
                best = preview;
            }
        }
        largest = best;
        ImageInfo own = largest.info(0);
        info = contents.stated()
                .addTo(ImageInfo.builder(format, own.levels().get(0))
                        .orientation(contents.orientation().orElse(own.orientation()))
                        .profile(own.profile().orElse(null)))
                .build();
    }

    @Override
    public Description.Basis basis() {
        return Description.Basis.CAMERA_PREVIEW;
    }

    @Override
    public TiledImage finer() throws IOException {
        return DevelopedRaw.open(libRaw, file, info.format());
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        return largest.read(0, 0, region);
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        largest.scan(0, sink);
    }

    @Override
    public Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        Optional<Pixels> inner = largest.reduced(0, atLeast);
        return inner.isPresent()
                ? inner
                : PreviewChooser.smallest(previews, info.levels().get(0), atLeast);
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        return Refinable.super.scanReduced(page, atLeast, sinks)
                || (largest instanceof JpegImage jpeg && jpeg.scanBlockMeans(atLeast, sinks));
    }

    @Override
    public Optional<String> warning() {
        return largest.warning();
    }
}
