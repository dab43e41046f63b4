package org.vitrine.decoder.builtin.jpeg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.jpeg.BlockMeans;
import org.vitrine.containers.jpeg.MultiPictureIndex;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.CmykLayout;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.PreviewChooser;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** A JPEG file. Of a multi-picture file it is the first picture. */
public final class JpegImage extends ScannedImage {
    public static final ImageFormat FORMAT = ImageFormat.of("JPEG", "image/jpeg", "jpg", "jpeg", "jpe", "jfif", "mpo");

    private final JpegHeader header;

    public JpegImage(Bytes bytes) throws IOException {

        header = JpegHeader.read(bytes);
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        ImageInfo.Builder info = ImageInfo.builder(FORMAT, header.size())
                .orientation(header.exif().orientation())
                .profile(IccProfiles.matching(header.profile(), header.components()));
        if (header.isLossless() && header.precision() > Byte.SIZE) {
            info.displayRange(new Range(0, (1 << header.precision()) - 1));
        }
        StatedAppearance stated = StatedAppearance.ofJpeg(header.segments());
        return (header.components() == 3 ? stated : stated.shapeOnly())
                .addTo(info)
                .build();
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        if (header.isLossless()) {
            LosslessJpeg.scan(header, damage, sink);
            return;
        }
        RowBatcher bands = new RowBatcher(layout(), header.size(), sink);
        JpegRows.decode(header, header.isYcc(), damage, row -> bands.add(row, 0));
        bands.finish(damage);
    }

    @Override
    public Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        List<Bytes> embedded = new ArrayList<>(MultiPictureIndex.previews(header.segments()));
        header.exif().thumbnail().ifPresent(embedded::add);
        List<JpegImage> previews = new ArrayList<>();
        for (Bytes bytes : embedded) {
            tryOpen(bytes)
                    .filter(preview -> preview.header.components() == header.components())
                    .ifPresent(previews::add);
        }
        return PreviewChooser.smallest(previews, header.size(), atLeast);
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        return super.scanReduced(page, atLeast, sinks) || scanBlockMeans(atLeast, sinks);
    }

    /** The part of {@link #scanReduced} that needs no embedded preview. */
    public boolean scanBlockMeans(Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        return BlockMeans.scan(header.segments(), atLeast, sinks);
    }

    @Override
    public Optional<Pixels> glimpse() throws IOException {
        Optional<Bytes> embedded = header.exif().thumbnail();
        Optional<JpegImage> thumbnail = embedded.isEmpty() ? Optional.empty() : tryOpen(embedded.get());
        return thumbnail.isEmpty()
                ? Optional.empty()
                : PreviewChooser.whole(thumbnail.get(), thumbnail.get().header.size());
    }

    /** The picture in these bytes, unless they are something else, such as sensor data. */
    public static Optional<JpegImage> tryOpen(Bytes bytes) throws IOException {
        return DamageLog.optional(() -> Optional.of(new JpegImage(bytes)))
                .filter(image -> !image.header.isLossless() && image.header.precision() == 8);
    }

    private PixelLayout layout() {
        PixelSamples samples = PixelSamples.ofBytes(header.components(), Alpha.NONE);
        return switch (header.components()) {
            case 3 -> DirectLayout.RGB;
            case 4 -> new CmykLayout(samples, header.profile());
            default -> new DirectLayout(samples, 1);
        };
    }
}
