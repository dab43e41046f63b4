package org.vitrine.metadata.api;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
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

    static MetadataReader getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(MetadataReader.class));
    }

    /** Groups with distinct names, most useful first. None for a format without metadata. Blocks. */
    List<Group> read(Entry image) throws IOException;

    /** What a sidecar or Google Takeout's JSON says wins over the image's own. Blocks. */
    Capture capture(Entry image) throws IOException;
}
