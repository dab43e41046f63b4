package org.vitrine.decoder.builtin.samples;

import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.input.Signature;

/** Picks out the ICC profiles that describe the pixels as they are handed over. */
public final class IccProfiles {
    private static final Signature GREY = new Signature(16, "GRAY");
    private static final Signature RGB = new Signature(16, "RGB ");

    private IccProfiles() {}

    /** The profile if it is for so many colours: 1 for grey, 3 for RGB. */
    public static byte @Nullable [] matching(byte @Nullable [] profile, int colours) {
        boolean matches =
                profile != null && ((colours == 1 && GREY.isIn(profile)) || (colours == 3 && RGB.isIn(profile)));
        return matches ? profile : null;
    }
}
