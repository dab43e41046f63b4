package org.vitrine.regions.shape;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;

/** Says what is lost when a shape of several outlines becomes regions, which have one each. */
public final class ConversionLosses {
    private ConversionLosses() {}

    @Messages({
        "# {0} - count",
        "ConversionLosses.split=its {0} parts became separate regions",
        "# {0} - count",
        "ConversionLosses.holes={0,choice,1#its hole was|1<its {0} holes were} filled, since a region has one outline"
    })
    public static List<String> ofParts(int parts, int holes) {
        List<String> losses = new ArrayList<>();
        if (parts > 1) {
            losses.add(Bundle.ConversionLosses_split(parts));
        }
        if (holes > 0) {
            losses.add(Bundle.ConversionLosses_holes(holes));
        }
        return losses;
    }
}
