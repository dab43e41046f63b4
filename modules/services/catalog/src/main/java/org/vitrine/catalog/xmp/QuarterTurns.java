package org.vitrine.catalog.xmp;

import static org.vitrine.image.api.Orientation.MIRROR_HORIZONTALLY;
import static org.vitrine.image.api.Orientation.MIRROR_VERTICALLY;
import static org.vitrine.image.api.Orientation.ROTATE_180;
import static org.vitrine.image.api.Orientation.ROTATE_270;
import static org.vitrine.image.api.Orientation.ROTATE_90;
import static org.vitrine.image.api.Orientation.TRANSPOSE;
import static org.vitrine.image.api.Orientation.TRANSVERSE;
import static org.vitrine.image.api.Orientation.UPRIGHT;

import java.util.List;
import java.util.Optional;
import org.vitrine.image.api.Orientation;

/** Relates a rotation, in degrees clockwise, to the orientations before and after it. */
public final class QuarterTurns {
    private static final List<Orientation> PLAIN = List.of(UPRIGHT, ROTATE_90, ROTATE_180, ROTATE_270);
    private static final List<Orientation> MIRRORED =
            List.of(MIRROR_HORIZONTALLY, TRANSVERSE, MIRROR_VERTICALLY, TRANSPOSE);

    private QuarterTurns() {}

    public static Orientation after(Orientation start, int degrees) {
        List<Orientation> cycle = cycleOf(start);
        return cycle.get((cycle.indexOf(start) + degrees / 90) % 4);
    }

    /** Empty if one is a mirror image of the other. */
    static Optional<Integer> between(Orientation start, Orientation end) {
        List<Orientation> cycle = cycleOf(start);
        return cycle.contains(end)
                ? Optional.of(90 * Math.floorMod(cycle.indexOf(end) - cycle.indexOf(start), 4))
                : Optional.empty();
    }

    private static List<Orientation> cycleOf(Orientation orientation) {
        return PLAIN.contains(orientation) ? PLAIN : MIRRORED;
    }
}
