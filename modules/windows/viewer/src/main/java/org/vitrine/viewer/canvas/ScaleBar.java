package org.vitrine.viewer.canvas;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import org.vitrine.image.api.Calibration;

/** A bar of a round length in the lower left corner of a calibrated image. */
final class ScaleBar {
    private static final int LONGEST = 160;
    private static final Color GROUND = new Color(0, 0, 0, 170);

    private ScaleBar() {}

    static void paint(Graphics2D graphics, Calibration calibration, Viewport view, double screenScale) {
        if (!calibration.hasLengths()) {
            return;
        }
        double pixel = view.turn().quarters() % 2 == 0 ? calibration.pixelWidth() : calibration.pixelHeight();
        double perUnit = pixel * screenScale / view.scale();
        if (!(perUnit > 0) || Double.isInfinite(perUnit)) {
            return;
        }
        BigDecimal length = roundDown(LONGEST * perUnit);
        int width = (int) Math.round(length.doubleValue() / perUnit);
        String label = label(length, calibration.unit());

        Graphics2D g = (Graphics2D) graphics.create();
        g.translate(0, view.canvas().height());
        g.scale(screenScale, screenScale);
        FontMetrics metrics = g.getFontMetrics();
        int boxWidth = Math.max(width, metrics.stringWidth(label)) + 16;
        g.setColor(GROUND);
        g.fillRoundRect(12, -32 - metrics.getHeight(), boxWidth, metrics.getHeight() + 20, 8, 8);
        g.setColor(Color.WHITE);
        g.fillRect(12 + (boxWidth - width) / 2, -23, width, 4);
        g.drawString(label, 12 + (boxWidth - metrics.stringWidth(label)) / 2, -27 - metrics.getDescent());
        g.dispose();
    }

    /** The largest of 1, 2 and 5 times a power of ten that is no more than the length. */
    static BigDecimal roundDown(double length) {
        int exponent = (int) Math.floor(Math.log10(length));
        double leading = length / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
    }

    static String label(BigDecimal length, String unit) {
        if (unit.equals("µm") && length.doubleValue() >= 1000) {
            return label(length.scaleByPowerOfTen(-3), "mm");
        }
        return length.stripTrailingZeros().toPlainString() + " " + unit;
    }
}
