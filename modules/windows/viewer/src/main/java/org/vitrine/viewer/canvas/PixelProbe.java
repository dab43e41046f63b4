package org.vitrine.viewer.canvas;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;

/** Reads the file's own value under the pointer. */
final class PixelProbe {
    private static final MathContext SHOWN_DIGITS = new MathContext(7);

    private PixelProbe() {}

    static Optional<Point> pixelUnderPointer(ViewState state) {
        return state.viewport()
                .flatMap(view -> state.pointer()
                        .map(view::toImage)
                        .filter(new Rectangle(view.image().width(), view.image().height())::contains)
                        .map(point -> new Point((int) point.getX(), (int) point.getY())));
    }

    /** A value that comes from a reduced picture is marked as approximate. */
    static String describe(ViewState state, Function<Request, Optional<Picture>> cache) {
        Point pixel = pixelUnderPointer(state).orElse(null);
        if (pixel == null || !state.isSharp()) {
            return "";
        }
        Picture whole = state.whole().orElseThrow();
        Size full = whole.description().size();
        Optional<Picture> tile = cache.apply(TileFinder.holding(state.image().orElseThrow(), state.page(), pixel));
        String value = tile.isPresent()
                ? valueAt(tile.get(), pixel.x % Request.Tile.SIDE, pixel.y % Request.Tile.SIDE)
                : valueAt(whole, (int) ((long) pixel.x * whole.pixels().width() / full.width()), (int)
                        ((long) pixel.y * whole.pixels().height() / full.height()));
        boolean exact = tile.isPresent() || whole.pixels().size().equals(full);
        return "x " + pixel.x + ", y " + pixel.y + (exact ? "  =  " : "  ≈  ") + value;
    }

    private static String valueAt(Picture picture, int x, int y) {
        Pixels pixels = picture.pixels();
        Calibration calibration = picture.description().calibration();
        StringJoiner samples = new StringJoiner(", ");
        if (pixels.isPacked()) {
            Color colour = new Color(pixels.channels().get(0).get(x, y), true);
            IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue(), colour.getAlpha())
                    .limit(pixels.hasAlpha() ? 4 : 3)
                    .forEach(sample -> samples.add(Integer.toString(sample)));
        } else {
            pixels.channels().forEach(channel -> samples.add(format(calibration.valueOf(channel.getf(x, y)))));
        }
        return (samples + " " + calibration.valueUnit()).strip();
    }

    private static String format(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
