package org.vitrine.metadata;

import com.drew.lang.GeoLocation;
import java.io.IOException;
import java.text.DecimalFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.metadata.api.MetadataReader.Position;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.video.Ffmpeg;
import org.vitrine.video.Video;
import org.vitrine.video.VideoFacts;
import org.vitrine.video.VideoTime;

/** What a video says of itself, as ffprobe reads it. */
@Messages({
    "VideoMetadata.name=Video",
    "VideoMetadata.length=Duration",
    "VideoMetadata.codec=Codec",
    "VideoMetadata.rate=Frames a Second",
    "VideoMetadata.sound=Sound",
    "VideoMetadata.yes=Yes",
    "VideoMetadata.no=No"
})
record VideoMetadata(VideoFacts facts) {

    /** ISO 6709 in decimal degrees, as phones write it. */
    private static final Pattern POSITION =
            Pattern.compile("([-+]\\d\\d?(?:\\.\\d+)?)([-+]\\d{1,3}(?:\\.\\d+)?)(?![\\d.])");

    /** A clock that was never set gives the start of QuickTime's or of Unix's time. */
    private static final int FIRST_LIKELY_YEAR = 1971;

    static VideoMetadata of(Entry file) throws IOException {
        try (Bytes bytes = file.openBytes();
                Video video = Video.of(Ffmpeg.onPath(), file, bytes)) {
            return new VideoMetadata(video.facts());
        }
    }

    /** Apple's date is the local one. The container's own is in UTC, so it is shown in the user's zone. */
    TimeAndPlace timeAndPlace() {
        Optional<TimeTaken> time = facts.tag("com_apple_quicktime_creationdate")
                .flatMap(TimeTaken::parse)
                .or(() -> facts.tag("creation_time")
                        .flatMap(TimeTaken::parse)
                        .map(stated -> TimeTaken.at(stated.instant(), Optional.empty())))
                .filter(stated -> stated.clock().getYear() >= FIRST_LIKELY_YEAR);
        Optional<Position> position = facts.tag("com_apple_quicktime_location_iso6709", "location")
                .map(POSITION::matcher)
                .filter(Matcher::lookingAt)
                .flatMap(found -> GpsPosition.ifFixed(
                        new GeoLocation(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2)))));
        return new TimeAndPlace(time, position);
    }

    MetadataReader.Facts searchFacts(Entry file) throws IOException {
        TimeAndPlace capture = timeAndPlace().correctedBeside(file);
        return new MetadataReader.Facts(
                capture.time().map(TimeTaken::clock),
                capture.time().flatMap(TimeTaken::offset),
                capture.position(),
                camera().strip(),
                "",
                "",
                0,
                Optional.of(facts.size()),
                Stream.of("title", "description", "comment")
                        .flatMap(name -> facts.tag(name).stream())
                        .collect(Collectors.joining("\n")),
                true);
    }

    private String camera() {
        return PhotoSummary.camera(
                facts.tag("com_apple_quicktime_make", "com_android_manufacturer", "make")
                        .orElse(""),
                facts.tag("com_apple_quicktime_model", "com_android_model", "model")
                        .orElse(""));
    }

    MetadataReader.Group summary(TimeAndPlace capture) {
        FieldCollector fields = new FieldCollector();
        fields.put(Bundle.PhotoSummary_camera(), camera());
        fields.put(
                Bundle.PhotoSummary_taken(), capture.time().map(TimeTaken::text).orElse(null));
        fields.put(
                Bundle.PhotoSummary_position(),
                capture.position().map(GpsPosition::text).orElse(null));
        fields.put(Bundle.VideoMetadata_length(), facts.length().isZero() ? null : VideoTime.text(facts.length()));
        fields.put(Bundle.VideoMetadata_codec(), facts.codec());
        fields.put(Bundle.VideoMetadata_rate(), new DecimalFormat("0.##").format(facts.statedRate()));
        fields.put(
                Bundle.VideoMetadata_sound(),
                facts.soundStream().isPresent() ? Bundle.VideoMetadata_yes() : Bundle.VideoMetadata_no());
        return fields.toGroup(Bundle.VideoMetadata_name());
    }
}
