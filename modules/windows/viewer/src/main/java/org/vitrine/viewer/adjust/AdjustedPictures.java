package org.vitrine.viewer.adjust;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.ScreenColours;

/** Pictures as the adjustments and the monitor's profile make them, remembered for as long as the picture itself is. For one thread. */
public final class AdjustedPictures {
    private final Map<BufferedImage, BufferedImage> made = new WeakHashMap<>();
    private Set<CullingAid> aids = Set.of();
    private Adjustments madeWith = Adjustments.NONE;

    public BufferedImage of(Picture picture, Adjustments adjustments) {
        if (!adjustments.equals(madeWith)) {
            made.clear();
            madeWith = adjustments;
        }
        boolean plain = adjustments.equals(Adjustments.NONE);
        if (plain && aids.isEmpty()) {
            return ScreenColours.getDefault().of(picture.image());
        }
        return ScreenColours.getDefault().of(made.computeIfAbsent(picture.image(), image -> {
            BufferedImage toned = plain ? image : render(picture, adjustments);
            return aids.isEmpty() ? toned : CullingAid.markAll(aids, toned);
        }));
    }

    /** Tells whether they differ from those before. */
    public boolean setAids(Set<CullingAid> shown) {
        boolean changed = !shown.equals(aids);
        if (changed) {
            aids = shown;
            made.clear();
        }
        return changed;
    }

    private static BufferedImage render(Picture picture, Adjustments adjustments) {
        BufferedImage plain = picture.image();
        int width = plain.getWidth();
        int height = plain.getHeight();
        // A copy, since taking an image's own array would end its acceleration.
        int[] argb = (int[]) plain.getRaster().getDataElements(0, 0, width, height, null);
        // 8-bit colour starts from sRGB, so that a nudge of the range does not drop the colour profile.
        boolean managed = picture.pixels().isPacked() && adjustments.channel().isEmpty();
        Pixels source = managed ? Pixels.ofArgb(width, height, argb, false) : picture.pixels();
        Range range = adjustments.range().orElse(picture.range());
        List<byte[]> levels = Channels.shown(source, adjustments).stream()
                .map(channel -> levelsOf(channel, range))
                .toList();

        int[] colours = adjustments.lut().colours();
        boolean throughLut = levels.size() == 1 || adjustments.lut() != Lut.NONE;
        byte[] reds = levels.get(0);
        byte[] greens = levels.get(levels.size() / 2);
        byte[] blues = levels.get(levels.size() - 1);
        for (int i = 0; i < argb.length; i++) {
            int red = reds[i] & 0xFF;
            int green = greens[i] & 0xFF;
            int blue = blues[i] & 0xFF;
            int rgb = throughLut ? colours[(red + green + blue) / 3] & 0xFFFFFF : red << 16 | green << 8 | blue;
            argb[i] = (argb[i] & 0xFF000000) | rgb;
        }
        BufferedImage image = new BufferedImage(width, height, plain.getType());
        image.getRaster().setDataElements(0, 0, width, height, argb);
        return image;
    }

    private static byte[] levelsOf(ImageProcessor channel, Range range) {
        FloatProcessor values = channel.convertToFloatProcessor();
        values.setMinAndMax(range.min(), range.max());
        return (byte[]) values.convertToByteProcessor(true).getPixels();
    }
}
