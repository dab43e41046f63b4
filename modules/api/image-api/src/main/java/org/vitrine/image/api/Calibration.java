package org.vitrine.image.api;

/**
 * What pixels mean in the world. A sample's true value is {@code valueOffset + valueScale * sample}, which also carries
 * signed samples.
 *
 * @param pixelWidth in {@code unit}, before orientation
 * @param unit such as "µm"; empty if lengths are not calibrated, so that the two sides give only a pixel's shape
 * @param valueUnit such as "HU"; may be empty
 */
public record Calibration(
        double pixelWidth, double pixelHeight, String unit, double valueOffset, double valueScale, String valueUnit) {

    public static final Calibration NONE = new Calibration(1, 1, "", 0, 1, "");

    public boolean hasLengths() {
        return !unit.isEmpty();
    }

    public double valueOf(double sample) {
        return valueOffset + valueScale * sample;
    }
}
