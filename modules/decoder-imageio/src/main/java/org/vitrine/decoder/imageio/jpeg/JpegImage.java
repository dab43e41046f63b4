package org.vitrine.decoder.imageio.jpeg;

import java.io.IOException;
import org.vitrine.decoder.imageio.samples.Alpha;
import org.vitrine.decoder.imageio.samples.Bands;
import org.vitrine.decoder.imageio.samples.CmykLayout;
import org.vitrine.decoder.imageio.samples.DirectLayout;
import org.vitrine.decoder.imageio.samples.PixelLayout;
import org.vitrine.decoder.imageio.samples.Profiles;
import org.vitrine.decoder.imageio.samples.Samples;
import org.vitrine.decoder.imageio.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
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
        return ImageInfo.builder(FORMAT, header.size())
                .orientation(header.exif().orientation())
                .profile(Profiles.matching(header.profile(), header.components()))
                .build();
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        Bands bands = new Bands(layout(), header.size(), sink);
        JpegRows.decode(header, damage, row -> bands.add(row, 0));
        bands.finish(damage);
    }

    private PixelLayout layout() {
        Samples samples = Samples.ofBytes(header.components(), Alpha.NONE);
        return switch (header.components()) {
            case 3 -> DirectLayout.RGB;
            case 4 -> new CmykLayout(samples, header.profile());
            default -> new DirectLayout(samples, 1);
        };
    }
}
