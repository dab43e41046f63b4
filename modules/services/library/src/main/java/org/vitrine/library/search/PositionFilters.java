package org.vitrine.library.search;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.library.index.Column;
import org.vitrine.library.index.Snapshot;
import org.vitrine.places.Mercator;

/** The filters that go by where a picture was taken. Each is empty for a value that it cannot read. */
record PositionFilters(Snapshot snapshot) {
    private static final double SIDE = 1 << Column.POSITION_BITS;
    private static final String NUMBER = "([-+]?\\d{1,6}(?:\\.\\d+)?)";
    private static final Pattern NEAR =
            Pattern.compile("(?i)" + NUMBER + ", *" + NUMBER + "(?:, *" + NUMBER + " *(km|m|mi)?)?");
    private static final Pattern TILES = Pattern.compile("([12]?\\d)/(\\d{1,9}/\\d{1,9}(?:,\\d{1,9}/\\d{1,9}){0,63})");
    private static final Map<String, Double> KILOMETRES = Map.of("km", 1.0, "m", 0.001, "mi", 1.609344);

    /** As in {@code 38.71,-9.14,5km}. */
    Optional<BitSet> near(String value) {
        Matcher parts = NEAR.matcher(value);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double latitude = Double.parseDouble(parts.group(1));
        double longitude = Double.parseDouble(parts.group(2));
        String unit = Objects.requireNonNullElse(parts.group(4), "km").toLowerCase(Locale.ROOT);
        double radius = Double.parseDouble(Objects.requireNonNullElse(parts.group(3), "1"))
                * KILOMETRES.getOrDefault(unit, 1.0);
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180 || radius < 0) {
            return Optional.empty();
        }
        double top = Mercator.y(latitude + Mercator.degreesIn(radius)) * SIDE - 1;
        double bottom = Mercator.y(latitude - Mercator.degreesIn(radius)) * SIDE + 1;
        return Optional.of(keeping(
                snapshot.where(Column.Y, y -> y >= top && y <= bottom),
                id -> radius
                        >= Mercator.kilometresBetween(
                                latitude,
                                longitude,
                                Mercator.latitude(snapshot.get(Column.Y, id) / SIDE),
                                Mercator.longitude(snapshot.get(Column.X, id) / SIDE))));
    }

    /** Tiles of a web map at one zoom, as in {@code 12/1944/1569,1945/1569}. */
    Optional<BitSet> tiles(String value) {
        Matcher parts = TILES.matcher(value);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int level = Integer.parseInt(parts.group(1));
        int[] corners = Stream.of(parts.group(2).split("[/,]"))
                .mapToInt(Integer::parseInt)
                .toArray();
        BitSet found = new BitSet();
        for (int index = 0; index < corners.length; index += 2) {
            int column = corners[index];
            int row = corners[index + 1];
            found.or(keeping(
                    snapshot.where(Column.X, x -> tileOf(x, level) == column),
                    id -> tileOf(snapshot.get(Column.Y, id), level) == row));
        }
        return Optional.of(found);
    }

    /** What lies nearer to a pole than the map reaches counts as on its edge. */
    static int onMap(int coordinate) {
        return Math.max(0, Math.min((1 << Column.POSITION_BITS) - 1, coordinate));
    }

    static int tileOf(int coordinate, int level) {
        return onMap(coordinate) >> (Column.POSITION_BITS - level);
    }

    private BitSet keeping(BitSet candidates, IntPredicate test) {
        for (int id = candidates.nextSetBit(0); id >= 0; id = candidates.nextSetBit(id + 1)) {
            if (!snapshot.has(Column.POSITIONED, id) || !test.test(id)) {
                candidates.clear(id);
            }
        }
        return candidates;
    }
}
