package org.vitrine.places;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The outlines of countries from Natural Earth, in {@link Mercator}'s square. Some reach past its left or right edge. */
public final class CountryOutlines {
    public enum Detail {
        COARSE("110m"),
        MEDIUM("50m"),
        FINE("10m");

        private final String scale;

        Detail(String scale) {
            this.scale = scale;
        }
    }

    /** One closed line. Callers must not change it. */
    public record Ring(Path2D path, Rectangle2D bounds) {}

    private static final Map<Detail, List<Ring>> LOADED = new EnumMap<>(Detail.class);

    private CountryOutlines() {}

    /** Blocks the first time. Empty in a build without {@link MapData}. */
    public static synchronized List<Ring> in(Detail detail) throws IOException {
        List<Ring> rings = LOADED.get(detail);
        if (rings == null) {
            rings = read(
                    ByteBuffer.wrap(MapData.read("outlines-" + detail.scale)).asFloatBuffer());
            LOADED.put(detail, rings);
        }
        return rings;
    }

    /** The count of rings, and for each its count of points, then their longitudes and latitudes in turn. */
    private static List<Ring> read(FloatBuffer numbers) {
        List<Ring> rings = new ArrayList<>();
        for (int left = numbers.hasRemaining() ? (int) numbers.get() : 0; left > 0; left--) {
            int points = (int) numbers.get();
            Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, points + 1);
            path.moveTo(Mercator.x(numbers.get()), Mercator.y(numbers.get()));
            for (int point = 1; point < points; point++) {
                path.lineTo(Mercator.x(numbers.get()), Mercator.y(numbers.get()));
            }
            path.closePath();
            rings.add(new Ring(path, path.getBounds2D()));
        }
        return List.copyOf(rings);
    }
}
