package org.vitrine.places;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The world's towns of a thousand people or more, from GeoNames. Immutable. */
public final class Gazetteer {
    private static final double FARTHEST_KM = 60;
    private static final double WIDEST_TOWN_KM = 25;
    private static final double PEOPLE_WITHIN_ONE_KM = 4000;

    /** Within this share of a city's radius, a smaller place is taken for one of its quarters. */
    private static final double INNER_CITY = 0.6;

    private static SoftReference<@Nullable Gazetteer> shared = new SoftReference<>(null);

    private final List<Town> largestFirst = new ArrayList<>();
    private final Map<Integer, List<Town>> byDegreeSquare = new HashMap<>();

    private Gazetteer(String table) {
        Map<String, String> regions = new HashMap<>();
        Map<String, String> countries = new HashMap<>();
        table.lines()
                .map(line -> line.split("\t", -1))
                .forEach(fields -> largestFirst.add(new Town(
                        fields[0],
                        regions.computeIfAbsent(fields[1], first -> first),
                        countries.computeIfAbsent(
                                fields[2], code -> new Locale("", code).getDisplayCountry(Locale.ENGLISH)),
                        Float.parseFloat(fields[3]),
                        Float.parseFloat(fields[4]),
                        Integer.parseInt(fields[5]))));
        for (Town town : largestFirst) {
            byDegreeSquare
                    .computeIfAbsent(square(town.latitude(), town.longitude()), first -> new ArrayList<>())
                    .add(town);
        }
    }

    /** Blocks the first time. It knows no town in a build without {@link MapData}. */
    public static synchronized Gazetteer get() throws IOException {
        Gazetteer gazetteer = shared.get();
        if (gazetteer == null) {
            gazetteer = new Gazetteer(new String(MapData.read(MapData.TOWNS), StandardCharsets.UTF_8));
            shared = new SoftReference<>(gazetteer);
        }
        return gazetteer;
    }

    /**
     * The town that a position lies in, or else the nearest. The data has points and no boundaries, so a town is taken for
     * a circle that grows with its population.
     */
    public Optional<Place> placeAt(double latitude, double longitude) {
        double north = Mercator.degreesIn(FARTHEST_KM);
        double narrowing = Math.cos(Math.toRadians(latitude));
        double east = Math.min(180, north / narrowing);
        Town best = null;
        Town city = null;
        double bestRank = Double.MAX_VALUE;
        for (double row = Math.floor(latitude - north); row <= latitude + north; row++) {
            for (double column = Math.floor(longitude - east); column <= longitude + east; column++) {
                for (Town town : byDegreeSquare.getOrDefault(square(row, column), List.of())) {
                    double rank = rank(town, latitude, longitude, narrowing);
                    if (rank < bestRank) {
                        best = town;
                        bestRank = rank;
                    }
                    if (rank < INNER_CITY && (city == null || town.population() > city.population())) {
                        city = town;
                    }
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        Town named = city != null && city.country().equals(best.country()) ? city : best;
        return Optional.of(new Place(named.name() + ", " + named.country(), List.of(best.name(), best.region())));
    }

    /** The largest towns within bounds in degrees. */
    public List<Town> largestWithin(double south, double west, double north, double east, int count) {
        return largestFirst.stream()
                .filter(town -> town.latitude() >= south
                        && town.latitude() <= north
                        && town.longitude() >= west
                        && town.longitude() <= east)
                .limit(count)
                .toList();
    }

    /** Below 1 inside the town's circle, and above that by the distance to its edge. */
    private static double rank(Town town, double latitude, double longitude, double narrowing) {
        // At this range the earth is flat enough, and a library asks for every photo.
        double north = town.latitude() - latitude;
        double east = (180 - Math.abs(180 - Math.abs(town.longitude() - longitude))) * narrowing;
        double distance = Math.sqrt(north * north + east * east) / Mercator.degreesIn(1);
        double radius = Math.min(WIDEST_TOWN_KM, Math.sqrt(Math.max(1000, town.population()) / PEOPLE_WITHIN_ONE_KM));
        return distance > FARTHEST_KM
                ? Double.MAX_VALUE
                : distance <= radius ? distance / radius : 1 + distance - radius;
    }

    private static int square(double latitude, double longitude) {
        return (int) Math.floor(latitude) * 360 + Math.floorMod((int) Math.floor(longitude), 360);
    }
}
