package org.vitrine.image.provider.api;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.vitrine.image.api.Size;

/**
 * A turn of an upright picture. The provider and its caches know of none: whoever shows or writes a picture turns it.
 *
 * @param quarters clockwise, 0 to 3
 */
public record Rotation(int quarters) {
    public static final Rotation NONE = new Rotation(0);

    /** @param degrees clockwise, a multiple of 90 */
    public static Rotation ofDegrees(int degrees) {
        return new Rotation(Math.floorMod(degrees / 90, 4));
    }

    public Size apply(Size size) {
        return quarters % 2 == 0 ? size : new Size(/* width= */ size.height(), /* height= */ size.width());
    }

    /** A turned copy of a {@linkplain Picture#image picture}, or the picture itself if there is no turn. */
    public BufferedImage apply(BufferedImage image) {
        if (quarters == 0) {
            return image;
        }
        int width = image.getWidth();
        int height = image.getHeight();
        Size size = apply(new Size(width, height));
        // Drawing would round the colours of pixels that are partly transparent.
        BufferedImage turned = new BufferedImage(size.width(), size.height(), image.getType());
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            if (quarters > 1) {
                reverse(row);
            }
            switch (quarters) {
                case 1 -> turned.getRaster().setDataElements(height - 1 - y, 0, 1, size.height(), row);
                case 2 -> turned.getRaster().setDataElements(0, height - 1 - y, size.width(), 1, row);
                default -> turned.getRaster().setDataElements(y, 0, 1, size.height(), row);
            }
        }
        return turned;
    }

    /** Takes the points of an image to those of the turned image, whose corner is also at the origin. */
    public AffineTransform transform(Size image) {
        Size turned = apply(image);
        AffineTransform transform = AffineTransform.getTranslateInstance(turned.width() / 2.0, turned.height() / 2.0);
        transform.quadrantRotate(quarters);
        transform.translate(-image.width() / 2.0, -image.height() / 2.0);
        return transform;
    }

    private static void reverse(int[] row) {
        for (int left = 0, right = row.length - 1; left < right; left++, right--) {
            int pixel = row[left];
            row[left] = row[right];
            row[right] = pixel;
        }
    }
}
