package org.vitrine.containers.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import org.vitrine.image.api.Calibration;

/** Finds the size of a pixel in the world. Most files state a print resolution instead, which is no scale. */
public final class Scale {
    private static final String MICROMETRE = "µm";
    /** Finer than anything is printed: 1270 dpi. */
    private static final double COARSEST_MICROMETRES = 20;

    private static final Pattern APERIO = Pattern.compile("\\|MPP = (\\d+(?:[.,]\\d+)?)");
    private static final Pattern IMAGEJ = Pattern.compile("^unit=(.+)$", Pattern.MULTILINE);
    private static final Set<String> MICROMETRE_NAMES = Set.of("micron", "microns", "um", "\\u00B5m");

    private Scale() {}

    /** The lengths alone, and {@link Calibration#NONE} where they are missing or unreadable. */
    public static Calibration of(Ifd ifd) throws IOException {
        try {
            return lengths(ifd)
                    .filter(scale -> isLength(scale.pixelWidth()) && isLength(scale.pixelHeight()))
                    .orElse(Calibration.NONE);
        } catch (EOFException | IIOException damaged) {
            return Calibration.NONE;
        }
    }

    private static Optional<Calibration> lengths(Ifd ifd) throws IOException {
        String description = ifd.text(Tag.DESCRIPTION);
        Matcher aperio = APERIO.matcher(description);
        if (aperio.find()) {
            // Scanners write the decimal mark of their locale.
            double side = Double.parseDouble(aperio.group(1).replace(',', '.'));
            return scale(side, side, MICROMETRE);
        }
        if (!ifd.has(Tag.X_RESOLUTION)) {
            return Optional.empty();
        }
        double width = 1 / ifd.field(Tag.X_RESOLUTION).real();
        double height =
                ifd.has(Tag.Y_RESOLUTION) ? 1 / ifd.field(Tag.Y_RESOLUTION).real() : width;
        Matcher imageJ = IMAGEJ.matcher(description);
        if (description.startsWith("ImageJ=")
                && imageJ.find()
                && !imageJ.group(1).matches("inch|pixels?")) {
            return scale(width, height, MICROMETRE_NAMES.contains(imageJ.group(1)) ? MICROMETRE : imageJ.group(1));
        }
        double unit = switch (ifd.integer(Tag.RESOLUTION_UNIT, 2)) {
            case 2 -> 25_400;
            case 3 -> 10_000;
            default -> Double.NaN;
        };
        return width * unit <= COARSEST_MICROMETRES ? scale(width * unit, height * unit, MICROMETRE) : Optional.empty();
    }

    private static Optional<Calibration> scale(double width, double height, String unit) {
        return Optional.of(new Calibration(width, height, unit, 0, 1, ""));
    }

    private static boolean isLength(double value) {
        return value > 0 && Double.isFinite(value);
    }
}
