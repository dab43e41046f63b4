package org.vitrine.decoder.builtin.samples;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.stream.IntStream;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;

/** Passes on a picture that ImageIO decoded whole. */
public final class Rasters {
    private Rasters() {}

    /** Samples keep their values, whatever colour space the reader gave them. */
    public static void scan(BufferedImage image, RowSink sink) throws IOException {
        Size size = new Size(image.getWidth(), image.getHeight());
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        if (hasPlainBytes(model)) {
            PixelSamples samples =
                    PixelSamples.ofBytes(raster.getNumBands(), model.hasAlpha() ? Alpha.STRAIGHT : Alpha.NONE);
            RowBatcher bands = new RowBatcher(new DirectLayout(samples, model.getNumColorComponents()), size, sink);
            byte[] row = new byte[size.width() * samples.count()];
            while (!bands.isComplete()) {
                raster.getDataElements(0, bands.rows(), size.width(), 1, row);
                bands.add(row, 0);
            }
            return;
        }
        boolean grey = model instanceof IndexColorModel palette && isGrey(palette);
        PixelSamples samples = PixelSamples.ofBytes(grey ? 1 : 4, model.hasAlpha() ? Alpha.STRAIGHT : Alpha.NONE);
        RowBatcher bands = new RowBatcher(new DirectLayout(samples, grey ? 1 : 3), size, sink);
        int[] argb = new int[size.width()];
        byte[] row = new byte[size.width() * samples.count()];
        while (!bands.isComplete()) {
            readArgb(image, bands.rows(), argb);
            for (int x = 0, at = 0; x < argb.length; x++) {
                row[at++] = (byte) (argb[x] >> 16);
                if (!grey) {
                    row[at++] = (byte) (argb[x] >> 8);
                    row[at++] = (byte) argb[x];
                    row[at++] = (byte) (argb[x] >> 24);
                }
            }
            bands.add(row, 0);
        }
    }

    /** Whether {@link #scan} hands the samples over as they are, rather than as sRGB. */
    public static boolean hasPlainBytes(ColorModel model) {
        return model instanceof ComponentColorModel
                && model.getTransferType() == DataBuffer.TYPE_BYTE
                && (model.getNumColorComponents() == 1 || model.getNumColorComponents() == 3);
    }

    /** One row of a palette or sRGB image. The common kinds avoid the colour model's slow call for each pixel. */
    public static void readArgb(BufferedImage image, int y, int[] argb) {
        ColorModel model = image.getColorModel();
        int width = image.getWidth();
        if (model instanceof IndexColorModel palette) {
            image.getRaster().getSamples(0, y, width, 1, 0, argb);
            for (int x = 0; x < width; x++) {
                argb[x] = palette.getRGB(argb[x]);
            }
        } else if (hasPlainBytes(model) && model.getNumColorComponents() == 3) {
            byte[] row = (byte[]) image.getRaster().getDataElements(0, y, width, 1, null);
            int step = model.getNumComponents();
            for (int x = 0, at = 0; x < width; x++, at += step) {
                int colour = (row[at] & 0xff) << 16 | (row[at + 1] & 0xff) << 8 | (row[at + 2] & 0xff);
                argb[x] = (step == 4 ? row[at + 3] : 0xff) << 24 | colour;
            }
        } else {
            image.getRGB(0, y, width, 1, argb, 0, width);
        }
    }

    private static boolean isGrey(IndexColorModel palette) {
        return !palette.hasAlpha()
                && IntStream.range(0, palette.getMapSize())
                        .allMatch(i ->
                                palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
    }
}
