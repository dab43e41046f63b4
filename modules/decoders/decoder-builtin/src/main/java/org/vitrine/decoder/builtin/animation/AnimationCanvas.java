package org.vitrine.decoder.builtin.animation;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.samples.Rasters;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** The picture that the frames of an animation are drawn on, one after the other. It starts transparent. */
final class AnimationCanvas {
    private final Size size;
    private int[] argb;
    private int @Nullable [] saved;
    private @Nullable Region toClear;

    AnimationCanvas(Size size) {
        this.size = size;
        argb = new int[(int) size.area()];
    }

    /** Disposes of the frame before, and draws this one. */
    void draw(AnimationFrame frame, BufferedImage patch) {
        dispose();
        Region area = frame.area();
        int width = Math.min(Math.min(area.width(), patch.getWidth()), size.width() - area.x());
        int height = Math.min(Math.min(area.height(), patch.getHeight()), size.height() - area.y());
        if (width <= 0 || height <= 0) {
            return;
        }
        saved = frame.disposal() == AnimationFrame.Disposal.RESTORE ? argb.clone() : null;
        toClear = frame.disposal() == AnimationFrame.Disposal.CLEAR
                ? new Region(area.x(), area.y(), width, height)
                : null;
        int[] row = new int[patch.getWidth()];
        for (int y = 0; y < height; y++) {
            Rasters.readArgb(patch, y, row);
            int at = (area.y() + y) * size.width() + area.x();
            for (int x = 0; x < width; x++, at++) {
                argb[at] = frame.blends() ? over(row[x], argb[at]) : row[x];
            }
        }
    }

    /** A copy of some rows. */
    Pixels rows(int top, int height, boolean hasAlpha) {
        int[] copy = Arrays.copyOfRange(argb, top * size.width(), (top + height) * size.width());
        return Pixels.ofArgb(size.width(), height, copy, hasAlpha);
    }

    private void dispose() {
        if (saved != null) {
            argb = saved;
        } else if (toClear != null) {
            for (int y = toClear.y(); y < toClear.y() + toClear.height(); y++) {
                int at = y * size.width() + toClear.x();
                Arrays.fill(argb, at, at + toClear.width(), 0);
            }
        }
        saved = null;
        toClear = null;
    }

    private static int over(int top, int bottom) {
        int topAlpha = top >>> 24;
        if (topAlpha == 0xff || topAlpha == 0) {
            return topAlpha == 0 ? bottom : top;
        }
        int topWeight = topAlpha * 255;
        int bottomWeight = (bottom >>> 24) * (255 - topAlpha);
        int total = topWeight + bottomWeight;
        int result = ((total + 127) / 255) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = ((top >> shift) & 0xff) * topWeight + ((bottom >> shift) & 0xff) * bottomWeight;
            result |= ((sum + total / 2) / total) << shift;
        }
        return result;
    }
}
