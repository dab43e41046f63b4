package org.vitrine.metadata;

import com.drew.lang.GeoLocation;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.GpsDirectory;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.metadata.api.MetadataReader.Position;

/** Where a photo was taken, in decimal degrees as maps take them. */
final class GpsPosition {
    /** Degrees, minutes, perhaps seconds, and the hemisphere. */
    private static final Pattern XMP_ANGLE =
            Pattern.compile("(\\d+),(\\d+(?:\\.\\d+)?)(?:,(\\d+(?:\\.\\d+)?))?([NSEW])");

    private GpsPosition() {}

    /** Empty also for the zeros that a receiver with no fix writes. */
    static Optional<Position> of(Metadata metadata) {
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(GpsDirectory.class))
                .map(GpsDirectory::getGeoLocation)
                .or(() -> inXmp(XmpFields.properties(metadata)))
                .flatMap(GpsPosition::ifFixed);
    }

    static Optional<Position> of(Map<String, String> xmpProperties) {
        return inXmp(xmpProperties).flatMap(GpsPosition::ifFixed);
    }

    static String text(Position position) {
        return String.format(Locale.ROOT, "%.6f, %.6f", position.latitude(), position.longitude());
    }

    static Optional<Position> ifFixed(GeoLocation place) {
        return place.isZero() || !Double.isFinite(place.getLatitude() + place.getLongitude())
                ? Optional.empty()
                : Optional.of(new Position(place.getLatitude(), place.getLongitude()));
    }

    private static Optional<GeoLocation> inXmp(Map<String, String> properties) {
        Matcher latitude = XMP_ANGLE.matcher(properties.getOrDefault("exif:GPSLatitude", ""));
        Matcher longitude = XMP_ANGLE.matcher(properties.getOrDefault("exif:GPSLongitude", ""));
        return latitude.matches() && longitude.matches()
                ? Optional.of(new GeoLocation(degrees(latitude), degrees(longitude)))
                : Optional.empty();
    }

    private static double degrees(Matcher angle) {
        double degrees = Double.parseDouble(angle.group(1))
                + Double.parseDouble(angle.group(2)) / 60
                + Double.parseDouble(Objects.requireNonNullElse(angle.group(3), "0")) / 3600;
        return "SW".contains(angle.group(4)) ? -degrees : degrees;
    }
}
