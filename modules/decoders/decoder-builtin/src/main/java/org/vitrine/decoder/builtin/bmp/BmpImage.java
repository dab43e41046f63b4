package org.vitrine.decoder.builtin.bmp;

import java.awt.color.ICC_ColorSpace;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import javax.imageio.IIOException;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.decoder.builtin.samples.Rasters;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** A Windows or OS/2 bitmap. It is decoded whole, since most store their last row first. */
public final class BmpImage extends ScannedImage {
    public static final ImageFormat FORMAT = ImageFormat.of("BMP", "image/bmp", "bmp", "dib");

    private static final Set<Integer> HEADER_LENGTHS = Set.of(12, 16, 40, 52, 56, 64, 108, 124);

    private final Bytes bytes;
    private final ImageInfo info;

    public BmpImage(Bytes bytes) throws IOException {
        this.bytes = bytes;
        try (OpenReader reader = openReader()) {
            Size size = new Size(reader.imageIo().getWidth(0), reader.imageIo().getHeight(0));
            if (size.width() <= 0 || size.height() <= 0) {
                throw new IIOException("No size");
            }
            ColorModel model = reader.imageIo().getImageTypes(0).next().getColorModel();
            ImageInfo.Builder builder = ImageInfo.builder(FORMAT, size);
            if (Rasters.hasPlainBytes(model)
                    && model.getColorSpace() instanceof ICC_ColorSpace space
                    && !space.isCS_sRGB()) {
                builder.profile(IccProfiles.matching(space.getProfile().getData(), 3));
            }
            info = StatedAppearance.ofBmp(bytes).addTo(builder).build();
        }
    }

    /** Two letters are too weak a signature, so the header's length must be a known one too. */
    public static boolean isBmp(byte[] header) {
        return Signature.of("BM").isIn(header)
                && header.length >= 18
                && HEADER_LENGTHS.contains(
                        ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(14));
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        try (OpenReader reader = openReader()) {
            Rasters.scan(reader.readAll(damage), sink);
        }
    }

    private OpenReader openReader() throws IOException {
        return OpenReader.open(OpenReader.jdk("bmp"), bytes);
    }
}
