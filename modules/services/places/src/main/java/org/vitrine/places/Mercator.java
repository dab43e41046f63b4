package org.vitrine.places;

/** The projection of web maps. The world is a unit square, with x running east and y south. */
public final class Mercator {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** Past the square's edge at 85 degrees, and short of the pole, which lies at infinity. */
    private static final double FARTHEST_LATITUDE = 89.7;

    private Mercator() {}

    public static double x(double longitude) {
        return longitude / 360 + 0.5;
    }

    public static double y(double latitude) {
        double angle = Math.toRadians(Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, latitude)));
        return 0.5 - Math.log(Math.tan(Math.PI / 4 + angle / 2)) / (2 * Math.PI);
    }

    public static double longitude(double x) {
        return (x - 0.5) * 360;
    }

    public static double latitude(double y) {
        return Math.toDegrees(2 * Math.atan(Math.exp((0.5 - y) * 2 * Math.PI))) - 90;
    }

    /** The degrees of latitude that a distance spans. */
    public static double degreesIn(double kilometres) {
        return Math.toDegrees(kilometres / EARTH_RADIUS_KM);
    }

    /** Along the surface. */
    public static double kilometresBetween(
            double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
        double chord = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(otherLatitude)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
    }
}
