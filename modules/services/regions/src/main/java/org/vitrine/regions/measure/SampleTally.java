package org.vitrine.regions.measure;

import ij.process.ImageStatistics;
import org.vitrine.image.api.Calibration;

/** Adds up samples that come in parts. */
final class SampleTally {
    private long count;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(ImageStatistics part) {
        if (part.pixelCount > 0) {
            add(part.pixelCount, part.mean, part.min, part.max);
        }
    }

    /** As in ImageJ, NaN is no sample. */
    void add(double sample) {
        if (!Double.isNaN(sample)) {
            add(1, sample, sample, sample);
        }
    }

    private void add(int samples, double mean, double least, double most) {
        count += samples;
        sum += mean * samples;
        min = Math.min(min, least);
        max = Math.max(max, most);
    }

    long count() {
        return count;
    }

    Measurement toMeasurement(double area, double length, Calibration calibration) {
        if (count == 0) {
            return new Measurement(area, length, Double.NaN, Double.NaN, Double.NaN, calibration);
        }
        double ofMin = calibration.valueOf(min);
        double ofMax = calibration.valueOf(max);
        return new Measurement(
                area,
                length,
                calibration.valueOf(sum / count),
                Math.min(ofMin, ofMax),
                Math.max(ofMin, ofMax),
                calibration);
    }
}
