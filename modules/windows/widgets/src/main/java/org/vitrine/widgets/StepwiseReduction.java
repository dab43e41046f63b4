package org.vitrine.widgets;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.WeakHashMap;

/** Prepares an image for drawing much smaller. Bilinear scaling skips pixels, and so sparkles, below half size. */
public final class StepwiseReduction {
    private static final Map<BufferedImage, BufferedImage> HALVES = new WeakHashMap<>();

    private StepwiseReduction() {}

    /** The image, halved until its longer side is at most twice the given one. */
    public static BufferedImage towards(BufferedImage image, double side) {
        BufferedImage reduced = image;
        while (Math.max(reduced.getWidth(), reduced.getHeight()) > 2 * Math.max(1, side)) {
            reduced = HALVES.computeIfAbsent(reduced, StepwiseReduction::halve);
        }
        return reduced;
    }

    private static BufferedImage halve(BufferedImage image) {
        BufferedImage half =
                new BufferedImage((image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2, image.getType());
        Graphics2D g = half.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        g.dispose();
        return half;
    }
}
