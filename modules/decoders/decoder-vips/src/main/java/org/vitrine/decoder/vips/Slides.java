package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;

/** The levels and pixel size of whole-slide files. */
final class Slides {
    private Slides() {}

    static FileStructure throughOpenSlide(StoredPicture file) throws IOException {
        // Unscanned areas take the slide's background colour rather than being transparent.
        StoredPicture slide = file.with("rgb", 1);
        VipsPage page = slide.inspect(header -> {
            List<VipsPage.Level> smaller = new ArrayList<>();
            for (int index = 1; index < number(header, "level-count"); index++) {
                Size size = new Size((int) number(header, "level[" + index + "].width"), (int)
                        number(header, "level[" + index + "].height"));
                smaller.add(new VipsPage.Level(slide.with("level", index), size));
            }
            return new VipsPage(
                    slide,
                    smaller,
                    true,
                    microns(number(header, "mpp-x"), number(header, "mpp-y")),
                    StatedAppearance.NONE);
        });
        return new FileStructure(VipsFormats.SLIDE, List.of(page), FileStructure.Shortcut.NONE);
    }

    private static Calibration microns(double width, double height) {
        return width > 0 && height > 0 ? new Calibration(width, height, "µm", 0, 1, "") : Calibration.NONE;
    }

    private static double number(VipsImage header, String property) {
        return header.text("openslide." + property).map(Slides::parse).orElse(0.0);
    }

    /** Scanners write the decimal mark of their locale. */
    private static double parse(String number) {
        try {
            return Double.parseDouble(number.replace(',', '.'));
        } catch (NumberFormatException absent) {
            return 0;
        }
    }
}
