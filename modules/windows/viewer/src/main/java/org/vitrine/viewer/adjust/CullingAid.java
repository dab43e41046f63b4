package org.vitrine.viewer.adjust;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.widgets.ToggleAction;

/** Colours the pixels of a picture that matter when choosing between photos. It goes by what the screen shows. */
@Messages({"CullingAid.CLIPPING=Clipped Highlights and Shadows", "CullingAid.PEAKING=Focus Peaking"})
public enum CullingAid {
    /** Red where a channel has no room left, and blue where all are black. */
    CLIPPING {
        @Override
        void mark(int[] argb, int width, int[] marked) {
            for (int i = 0; i < argb.length; i++) {
                int brightest = Math.max((argb[i] >> 16) & 0xFF, Math.max((argb[i] >> 8) & 0xFF, argb[i] & 0xFF));
                if (argb[i] >>> 24 != 0 && (brightest >= 0xFF - TOLERANCE || brightest <= TOLERANCE)) {
                    marked[i] = brightest > TOLERANCE ? HIGHLIGHT : SHADOW;
                }
            }
        }
    },
    /** Green where a pixel differs much from the mean of its neighbours, which on a soft edge it does not. */
    PEAKING {
        @Override
        void mark(int[] argb, int width, int[] marked) {
            for (int row = width; row < argb.length - width; row += width) {
                for (int i = row + 1; i < row + width - 1; i++) {
                    int around = luma(argb[i - 1]) + luma(argb[i + 1]) + luma(argb[i - width]) + luma(argb[i + width]);
                    if (argb[i] >>> 24 != 0 && Math.abs(4 * luma(argb[i]) - around) >= SHARP) {
                        marked[i] = PEAK;
                    }
                }
            }
        }
    };

    static final int HIGHLIGHT = 0xFFFF2020;
    static final int SHADOW = 0xFF2060FF;
    static final int PEAK = 0xFF30FF30;

    /** JPEG's rounding leaves a burnt-out sky just short of white. */
    private static final int TOLERANCE = 1;

    private static final int SHARP = 56;

    private static final Map<CullingAid, ToggleAction> SWITCHES = new EnumMap<>(CullingAid.class);

    /** It holds for every picture in the viewer and in Compare. It starts off, or tomorrow's photos would look damaged. */
    public ToggleAction toggle() {
        return SWITCHES.computeIfAbsent(this, aid -> {
            ToggleAction toggle = new ToggleAction(
                    NbBundle.getMessage(CullingAid.class, "CullingAid." + name()),
                    NbPreferences.forModule(CullingAid.class),
                    name().toLowerCase(Locale.ROOT),
                    false);
            toggle.set(false);
            return toggle;
        });
    }

    public static Set<CullingAid> shown() {
        return Stream.of(values()).filter(aid -> aid.toggle().isOn()).collect(Collectors.toSet());
    }

    abstract void mark(int[] argb, int width, int[] marked);

    static BufferedImage markAll(Set<CullingAid> aids, BufferedImage picture) {
        int width = picture.getWidth();
        int[] argb = (int[]) picture.getRaster().getDataElements(0, 0, width, picture.getHeight(), null);
        if (!picture.getColorModel().hasAlpha()) {
            Arrays.setAll(argb, i -> argb[i] | 0xFF000000);
        }
        int[] marked = argb.clone();
        aids.stream().sorted().forEach(aid -> aid.mark(argb, width, marked));
        BufferedImage image = new BufferedImage(width, picture.getHeight(), picture.getType());
        image.getRaster().setDataElements(0, 0, width, picture.getHeight(), marked);
        return image;
    }

    private static int luma(int rgb) {
        return (((rgb >> 16) & 0xFF) + 2 * ((rgb >> 8) & 0xFF) + (rgb & 0xFF)) >> 2;
    }
}
