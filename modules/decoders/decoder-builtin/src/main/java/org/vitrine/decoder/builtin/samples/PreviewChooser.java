package org.vitrine.decoder.builtin.samples;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** Chooses among the smaller copies of a picture that its file holds. */
public final class PreviewChooser {
    private PreviewChooser() {}

    /** The smallest intact preview that has the picture's shape and is large enough. */
    public static Optional<Pixels> smallest(List<? extends TiledImage> previews, Size full, Size atLeast)
            throws IOException {
        SortedMap<Size, TiledImage> suitable = new TreeMap<>(Comparator.comparingLong(Size::area));
        for (TiledImage preview : previews) {
            Size size = preview.info(0).levels().get(0);
            if (isReduction(size, full) && size.width() >= atLeast.width() && size.height() >= atLeast.height()) {
                suitable.put(size, preview);
            }
        }
        for (Map.Entry<Size, TiledImage> candidate : suitable.entrySet()) {
            Optional<Pixels> pixels = whole(candidate.getValue(), candidate.getKey());
            if (pixels.isPresent()) {
                return pixels;
            }
        }
        return Optional.empty();
    }

    /** Empty if the preview is damaged. */
    public static Optional<Pixels> whole(TiledImage preview, Size size) throws IOException {
        return DamageLog.optional(() -> {
                    HeapGuard.require(size, 128);
                    return Optional.of(RowCropper.read(preview, 0, Region.of(size)));
                })
                .filter(pixels -> preview.warning().isEmpty());
    }

    /** Whether one size is the other scaled down, give or take a pixel of rounding on each side. */
    public static boolean isReduction(Size small, Size full) {
        long skew = Math.abs((long) small.width() * full.height() - (long) small.height() * full.width());
        return small.area() < full.area() && skew < (long) full.width() + full.height();
    }
}
