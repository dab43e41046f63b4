package org.vitrine.regions.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import org.vitrine.image.api.Calibration;

/**
 * What a region measures. NaN stands for a value that it does not have.
 *
 * @param area of the part that lies on the image, in the calibration's unit squared, or else in pixels
 * @param length of a line, or around an area
 */
public record Measurement(double area, double length, double mean, double min, double max, Calibration calibration) {
    private static final String PIXELS = "px";

    public String lengthUnit() {
        return calibration.hasLengths() ? calibration.unit() : PIXELS;
    }

    /** A number for people and spreadsheets alike, or nothing for NaN. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        return exact.round(new MathContext(Math.max(digits, wholeDigits)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
