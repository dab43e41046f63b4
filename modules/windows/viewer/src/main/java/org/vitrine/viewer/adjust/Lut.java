package org.vitrine.viewer.adjust;

import ij.plugin.LutLoader;
import java.awt.image.IndexColorModel;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;

/** ImageJ's built-in lookup tables. */
@Messages({
    "Lut.NONE=None",
    "Lut.GRAYS=Greys",
    "Lut.INVERTED=Inverted greys",
    "Lut.FIRE=Fire",
    "Lut.ICE=Ice",
    "Lut.SPECTRUM=Spectrum",
    "Lut.RED=Red",
    "Lut.GREEN=Green",
    "Lut.BLUE=Blue",
    "Lut.CYAN=Cyan",
    "Lut.MAGENTA=Magenta",
    "Lut.YELLOW=Yellow"
})
public enum Lut {
    NONE,
    GRAYS,
    INVERTED,
    FIRE,
    ICE,
    SPECTRUM,
    RED,
    GREEN,
    BLUE,
    CYAN,
    MAGENTA,
    YELLOW;

    /** The colour for each of 256 levels. */
    int[] colours() {
        boolean grey = this == NONE || this == INVERTED;
        IndexColorModel model = LutLoader.getLut(grey ? "grays" : name().toLowerCase(Locale.ROOT));
        return IntStream.range(0, 256)
                .map(level -> model.getRGB(this == INVERTED ? 255 - level : level))
                .toArray();
    }

    @Override
    public String toString() {
        return NbBundle.getMessage(Lut.class, "Lut." + name());
    }
}
