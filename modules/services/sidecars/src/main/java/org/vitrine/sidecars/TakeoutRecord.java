package org.vitrine.sidecars;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;

/**
 * What Google Photos knew of a photo, from the JSON file that Takeout puts beside it.
 *
 * @param caption empty for none
 */
public record TakeoutRecord(boolean favourite, String caption, Optional<Instant> taken, Optional<Place> place) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long END_OF_YEAR_9999 = 253_402_300_800L;

    /** In decimal degrees. */
    public record Place(double latitude, double longitude) {}

    /** Empty for the JSON of some other program, which may have the same name. */
    @Messages({"# {0} - a line", "# {1} - what is wrong", "TakeoutRecord.invalid=not valid JSON (line {0}: {1})"})
    public static Optional<TakeoutRecord> read(URI file) throws IOException {
        byte[] bytes = SidecarFiles.read(file);
        try {
            JsonNode root = JSON.readTree(bytes);
            return root.has("photoTakenTime") || root.path("creationTime").has("timestamp") || root.has("favorited")
                    ? Optional.of(of(root))
                    : Optional.empty();
        } catch (JsonProcessingException e) {
            if (!new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("\"title\"")) {
                return Optional.empty();
            }
            int line = Optional.ofNullable(e.getLocation())
                    .map(JsonLocation::getLineNr)
                    .orElse(1);
            throw new IOException(Bundle.TakeoutRecord_invalid(Integer.toString(line), e.getOriginalMessage()), e);
        }
    }

    private static TakeoutRecord of(JsonNode root) {
        JsonNode favourite = root.path("favorited");
        String caption = root.path("description").asText("");
        long seconds = root.path("photoTakenTime").path("timestamp").asLong();
        return new TakeoutRecord(
                favourite.asBoolean(),
                caption.isBlank() ? "" : caption,
                seconds != 0 && seconds > -END_OF_YEAR_9999 && seconds < END_OF_YEAR_9999
                        ? Optional.of(Instant.ofEpochSecond(seconds))
                        : Optional.empty(),
                Stream.of("geoData", "geoDataExif")
                        .flatMap(field -> placeIn(root.path(field)).stream())
                        .findFirst());
    }

    /** Takeout writes zeros where it knows none. */
    private static Optional<Place> placeIn(JsonNode position) {
        double latitude = position.path("latitude").asDouble(Double.NaN);
        double longitude = position.path("longitude").asDouble(Double.NaN);
        return (latitude != 0 || longitude != 0) && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
                ? Optional.of(new Place(latitude, longitude))
                : Optional.empty();
    }
}
