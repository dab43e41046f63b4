package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.api.Marks;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.LruMap;

/** Reads the XMP of local images, and remembers it until the image or a sidecar changes. For any thread. */
public final class XmpReader {
    private static final Logger LOG = Logger.getLogger(XmpReader.class.getName());
    private static final int REMEMBERED = 60_000;

    private final Map<String, XmpReading> readings = Collections.synchronizedMap(new LruMap<>(REMEMBERED));

    /**
     * The reading, unless it still has the stamp that the caller knows.
     *
     * @param location where the image's sidecars are, which for a link is beside its target
     * @param problems hears, once for each version, of a sidecar that cannot be read
     */
    public Optional<XmpReading> readIfChanged(Entry image, URI location, String knownStamp, Consumer<Problem> problems)
            throws IOException {
        XmpSidecars sidecars = new XmpSidecars(location);
        String versions = image.version().orElse("") + sidecars.stamp();
        String stamp = UUID.nameUUIDFromBytes(versions.getBytes(StandardCharsets.UTF_8))
                .toString();
        if (stamp.equals(knownStamp)) {
            return Optional.empty();
        }
        XmpReading reading = readings.get(location.toString());
        if (reading == null || !reading.stamp().equals(stamp)) {
            reading = read(image, sidecars, stamp, problems);
            Cancellation.check();
            readings.put(location.toString(), reading);
        }
        return Optional.of(reading);
    }

    private static XmpReading read(Entry image, XmpSidecars sidecars, String stamp, Consumer<Problem> problems)
            throws IOException {
        EmbeddedXmp embedded = EmbeddedXmp.in(image);
        Marks marks = Marks.NONE;
        boolean found = false;
        boolean sidecar = false;
        if (embedded.packet().length > 0) {
            try {
                marks = over(marks, XmpPackets.parse(embedded.packet()), image, embedded);
                found = true;
            } catch (IOException e) {
                LOG.log(Level.FINE, "The image is shown without its packet", e);
            }
        }
        for (URI location : sidecars.find()) {
            try {
                marks = over(marks, XmpSidecars.parse(location), image, embedded);
                found = true;
                sidecar = true;
            } catch (IOException e) {
                Cancellation.check();
                problems.accept(Problem.of(Locations.display(location), e));
                // What was read so far may be just what this one overrides, so it must not pass for a change.
                sidecar = false;
            }
        }
        return new XmpReading(marks.equals(Marks.NONE) ? Marks.NONE : marks, stamp, found, sidecar);
    }

    private static Marks over(Marks below, XMPMeta packet, Entry image, EmbeddedXmp embedded) throws IOException {
        try {
            Marks marks = new XmpMarkFields(packet).over(below);
            MwgRegions regions = new MwgRegions(packet);
            Optional<MwgCoordinates> frame = regions.exist() ? frameOf(image, embedded, packet) : Optional.empty();
            return frame.isPresent() ? marks.withRegions(regions.read(frame.get())) : marks;
        } catch (XMPException e) {
            throw XmpPackets.invalid(e);
        }
    }

    /** Where no decoder reads the image, the size in the packet stands in. */
    static Optional<MwgCoordinates> frameOf(Entry image, EmbeddedXmp embedded, XMPMeta packet)
            throws IOException, XMPException {
        int claimed = new XmpPropertyPath(packet, XmpNamespace.TIFF, "Orientation")
                .number()
                .orElse(1.0)
                .intValue();
        Orientation orientation = embedded.orientation().orElse(Orientation.ofExif(claimed));
        try {
            return Optional.of(new MwgCoordinates(
                    ImageProvider.getDefault().describe(image, 0).size(), orientation));
        } catch (IOException e) {
            Cancellation.check();
            return new MwgRegions(packet)
                    .appliedTo()
                    .map(stored -> new MwgCoordinates(orientation.apply(stored), orientation));
        }
    }
}
