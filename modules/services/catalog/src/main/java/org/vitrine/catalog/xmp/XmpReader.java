package org.vitrine.catalog.xmp;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.LruMap;

/** Reads other programs' marks on local images, and remembers them until a file changes. For any thread. */
public final class XmpReader {
    private static final int REMEMBERED = 60_000;
    /** A row whose stamp was made otherwise is read again, and so gains what was not understood then. */
    private static final String EDITION = "layers ";

    private final Map<String, XmpReading> readings = Collections.synchronizedMap(new LruMap<>(REMEMBERED));

    /**
     * The reading, unless it still has the stamp that the caller knows.
     *
     * @param location where the image's sidecars are, which for a link is beside its target
     * @param problems hears, once for each version, of a sidecar that cannot be read
     */
    public Optional<XmpReading> readIfChanged(Entry image, URI location, String knownStamp, Consumer<Problem> problems)
            throws IOException {
        SidecarFiles sidecars = new SidecarFiles(location);
        String stamp = stampOf(image, sidecars);
        if (stamp.equals(knownStamp)) {
            return Optional.empty();
        }
        XmpReading reading = readings.get(location.toString());
        if (reading == null || !reading.stamp().equals(stamp)) {
            reading = new LayerCollector(image, problems).read(location, sidecars, stamp);
            Cancellation.check();
            readings.put(location.toString(), reading);
        }
        return Optional.of(reading);
    }

    static String stampOf(Entry image, SidecarFiles sidecars) throws IOException {
        String versions = EDITION + image.version().orElse("") + sidecars.stamp();
        return UUID.nameUUIDFromBytes(versions.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
