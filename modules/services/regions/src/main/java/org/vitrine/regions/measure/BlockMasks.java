package org.vitrine.regions.measure;

import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import ij.process.PolygonFiller;
import java.awt.Rectangle;
import java.util.Arrays;

/** One block of a Roi's mask. {@link Roi#getMask} makes all of it at once, which a gigapixel region cannot afford. */
final class BlockMasks {
    static final int INSIDE = 255;

    private BlockMasks() {}

    /** @param block within the Roi's bounds */
    static ImageProcessor of(Roi roi, Rectangle block) {
        if (roi instanceof PolygonRoi) {
            FloatPolygon outline = roi.getFloatPolygon();
            PolygonFiller filler = new PolygonFiller();
            filler.setPolygon(outline.xpoints, outline.ypoints, outline.npoints, -block.x, -block.y);
            return filler.getMask(block.width, block.height);
        }
        ByteProcessor mask = new ByteProcessor(block.width, block.height);
        if (roi instanceof OvalRoi) {
            fillEllipse(mask, roi.getBounds(), block);
        } else {
            Arrays.fill((byte[]) mask.getPixels(), (byte) INSIDE);
        }
        return mask;
    }

    /** A pixel counts if its centre is in the ellipse. */
    private static void fillEllipse(ByteProcessor mask, Rectangle bounds, Rectangle block) {
        for (int row = 0; row < block.height; row++) {
            double down = squaredShare(block.y + row, bounds.y, bounds.height);
            for (int column = 0; column < block.width; column++) {
                if (squaredShare(block.x + column, bounds.x, bounds.width) + down <= 1) {
                    mask.set(column, row, INSIDE);
                }
            }
        }
    }

    private static double squaredShare(int pixel, int start, int diameter) {
        double radius = diameter / 2.0;
        double fromCentre = pixel + 0.5 - start - radius;
        return fromCentre * fromCentre / (radius * radius);
    }
}
