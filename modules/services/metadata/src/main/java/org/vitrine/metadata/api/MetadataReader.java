package org.vitrine.metadata.api;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;

/** Reads EXIF, IPTC, XMP and GPS. */
public interface MetadataReader {

    /**
     * Fields that belong together.
     *
     * @param fields readable values by readable name, in the order to show them
     */
    record Group(String name, Map<String, String> fields) {}

    /** In decimal degrees, north and east. */
    record Position(double latitude, double longitude) {}

    /** When and where a photo was taken. */
    record Capture(Optional<Instant> time, Optional<Position> position) {}

    /**
     * What people find a photo by. An unknown text is empty, and an unknown number is 0.
     *
     * @param clock what the camera's clock showed
     * @param offset of that clock from UTC, if it was recorded
     * @param exposure time, aperture and focal length, as people write them
     * @param size upright, for the formats whose metadata tells it
     * @param captions titles, descriptions, keywords and named places
     * @param mayHoldMarks false only if the file certainly holds none of another program's
     */
    record Facts(
            Optional<LocalDateTime> clock,
            Optional<ZoneOffset> offset,
            Optional<Position> position,
            String camera,
            String lens,
            String exposure,
            int iso,
            Optional<Size> size,
            String captions,
            boolean mayHoldMarks) {
        public static final Facts NONE = new Facts(
                Optional.empty(), Optional.empty(), Optional.empty(), "", "", "", 0, Optional.empty(), "", true);
    }

    static MetadataReader getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(MetadataReader.class));
    }

    /** Groups with distinct names, most useful first. None for a format without metadata. Blocks. */
    List<Group> read(Entry image) throws IOException;

    /** What a sidecar or Google Takeout's JSON says wins over the image's own. Blocks. */
    Capture capture(Entry image) throws IOException;

    /**
     * Reads headers alone, and corrects the time and the position as {@link #capture} does. Blocks.
     *
     * @param mayHaveSidecars false if its listing shows none, which spares looking for them
     */
    Facts facts(Entry image, boolean mayHaveSidecars) throws IOException;
}
