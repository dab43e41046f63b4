package org.vitrine.metadata;

import com.drew.metadata.Metadata;
import com.drew.metadata.xmp.XmpReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.metadata.api.MetadataReader.Position;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.sidecars.TakeoutRecord;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** When and where a photo was taken. Programs that leave the image untouched put corrections beside it, so those win. */
record TimeAndPlace(Optional<TimeTaken> time, Optional<Position> position) {
    private static final Logger LOG = Logger.getLogger(TimeAndPlace.class.getName());

    /** Damaged metadata is an error only if no sidecar stands in. */
    static TimeAndPlace of(Entry image) throws IOException {
        TimeAndPlace own;
        try {
            own = image.isVideo() ? VideoMetadata.of(image).timeAndPlace() : in(MetadataExtraction.read(image));
        } catch (IOException e) {
            TimeAndPlace beside = new TimeAndPlace(Optional.empty(), Optional.empty()).correctedBeside(image);
            if (beside.time.isEmpty() && beside.position.isEmpty()) {
                throw e;
            }
            return beside;
        }
        return own.correctedBeside(image);
    }

    static TimeAndPlace in(Metadata metadata) {
        return new TimeAndPlace(TimeTaken.of(metadata), GpsPosition.of(metadata));
    }

    TimeAndPlace correctedBeside(Entry image) throws IOException {
        TimeAndPlace found = this;
        if (image.isRemote() || !"file".equals(image.location().getScheme())) {
            return found;
        }
        boolean linked = image.isLink() && image.location().getRawFragment() == null;
        SidecarFiles sidecars =
                new SidecarFiles(linked ? Path.of(image.location()).toRealPath().toUri() : image.location());
        Optional<URI> takeout = sidecars.findTakeout();
        if (takeout.isPresent()) {
            found = found.correctedByTakeout(takeout.get());
        }
        for (URI xmp : sidecars.findXmp()) {
            found = found.correctedByXmp(xmp);
        }
        return found;
    }

    private TimeAndPlace correctedByTakeout(URI file) throws IOException {
        try {
            return TakeoutRecord.read(file)
                    .map(photo -> corrected(
                            photo.taken().map(instant -> TimeTaken.at(instant, time.flatMap(TimeTaken::offset))),
                            photo.place().map(place -> new Position(place.latitude(), place.longitude()))))
                    .orElse(this);
        } catch (IOException e) {
            return without(e);
        }
    }

    private TimeAndPlace correctedByXmp(URI file) throws IOException {
        try {
            Metadata sidecar = new Metadata();
            new XmpReader().extract(XmpText.of(SidecarFiles.read(file)), sidecar);
            Map<String, String> properties = XmpFields.properties(sidecar);
            return corrected(
                    TimeTaken.originalIn(properties)
                            .or(() -> time.isEmpty() ? TimeTaken.digitisedIn(properties) : Optional.empty()),
                    GpsPosition.of(properties));
        } catch (IOException | RuntimeException e) {
            return without(e);
        }
    }

    private TimeAndPlace corrected(Optional<TimeTaken> newTime, Optional<Position> newPosition) {
        return new TimeAndPlace(
                newTime.map(other -> time.map(old -> old.correctedTo(other)).orElse(other))
                        .or(() -> time),
                newPosition.or(() -> position));
    }

    private TimeAndPlace without(Exception unreadable) throws IOException {
        Cancellation.check();
        LOG.log(Level.FINE, "Reading the marks reports this sidecar", unreadable);
        return this;
    }
}
