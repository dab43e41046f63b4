package org.vitrine.image.provider.api;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;

/**
 * How a picture with unequal pixel sides is stretched. Sizes, regions and values stay in the file's pixels: as with a
 * {@link Rotation}, whoever shows or writes the picture applies this. The shorter side of a pixel counts as 1.
 */
public record PixelShape(double width, double height) {

    public static final PixelShape SQUARE = new PixelShape(1, 1);

    private static final double LEAST_UNEQUAL = 1.02;
    private static final double MOST_UNEQUAL = 10;

    static PixelShape of(Calibration calibration) {
        double shorter = Math.min(calibration.pixelWidth(), calibration.pixelHeight());
        double inequality = Math.max(calibration.pixelWidth(), calibration.pixelHeight()) / shorter;
        return shorter > 0 && inequality >= LEAST_UNEQUAL && inequality <= MOST_UNEQUAL
                ? new PixelShape(calibration.pixelWidth() / shorter, calibration.pixelHeight() / shorter)
                : SQUARE;
    }

    public Size apply(Size size) {
        return new Size(stretched(size.width(), width), stretched(size.height(), height));
    }

    /** A picture drawn at the size that it has on a screen, or itself if it has that size. */
    public static BufferedImage resized(BufferedImage image, Size size) {
        if (size.equals(new Size(image.getWidth(), image.getHeight()))) {
            return image;
        }
        BufferedImage resized = new BufferedImage(size.width(), size.height(), image.getType());
        Graphics2D g = resized.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, size.width(), size.height(), null);
        g.dispose();
        return resized;
    }

    private static int stretched(int length, double factor) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(length * factor));
    }
}
