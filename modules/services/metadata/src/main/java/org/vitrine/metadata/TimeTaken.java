package org.vitrine.metadata;

import static com.drew.metadata.exif.ExifDirectoryBase.TAG_DATETIME_DIGITIZED;
import static com.drew.metadata.exif.ExifDirectoryBase.TAG_DATETIME_ORIGINAL;
import static com.drew.metadata.exif.ExifDirectoryBase.TAG_SUBSECOND_TIME_DIGITIZED;
import static com.drew.metadata.exif.ExifDirectoryBase.TAG_SUBSECOND_TIME_ORIGINAL;
import static com.drew.metadata.exif.ExifDirectoryBase.TAG_TIME_ZONE_DIGITIZED;
import static com.drew.metadata.exif.ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL;

import com.drew.metadata.Metadata;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the camera's clock showed, and its offset from UTC if that was recorded. */
record TimeTaken(LocalDateTime clock, Optional<ZoneOffset> offset) {
    private static final Logger LOG = Logger.getLogger(TimeTaken.class.getName());
    private static final List<String> XMP_ORIGINAL = List.of("exif:DateTimeOriginal", "photoshop:DateCreated");
    private static final String XMP_DIGITISED = "xmp:CreateDate";
    /** EXIF's form and ISO 8601, with the separators that programs mix up. */
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-:/.](\\d\\d)[-:/.](\\d\\d)(?:[ T](\\d\\d)[:.](\\d\\d)(?:[:.](\\d\\d))?(?:\\.(\\d{1,9})\\d*)?)?\\s*(Z|[-+]\\d\\d:?\\d\\d)?");

    static Optional<TimeTaken> of(Metadata metadata) {
        return exif(metadata, TAG_DATETIME_ORIGINAL, TAG_SUBSECOND_TIME_ORIGINAL, TAG_TIME_ZONE_ORIGINAL)
                .or(() -> xmp(metadata))
                .or(() ->
                        exif(metadata, TAG_DATETIME_DIGITIZED, TAG_SUBSECOND_TIME_DIGITIZED, TAG_TIME_ZONE_DIGITIZED));
    }

    /** A clock with no offset is read in the user's zone, so that it shows the same time again. */
    Instant instant() {
        return clock.atZone(offset.<ZoneId>map(zone -> zone).orElseGet(ZoneId::systemDefault))
                .toInstant();
    }

    /** A sidecar often repeats the time without its fraction or its offset, which then stay. */
    TimeTaken correctedTo(TimeTaken other) {
        TimeTaken corrected = new TimeTaken(other.clock, other.offset.or(() -> offset));
        boolean repeated = corrected.offset.equals(offset)
                && other.clock.truncatedTo(ChronoUnit.SECONDS).equals(clock.truncatedTo(ChronoUnit.SECONDS));
        return repeated ? this : corrected;
    }

    /** What a clock showed at an instant, at this offset or else in the user's zone. */
    static TimeTaken at(Instant instant, Optional<ZoneOffset> offset) {
        ZoneOffset zone =
                offset.orElseGet(() -> ZoneId.systemDefault().getRules().getOffset(instant));
        return new TimeTaken(LocalDateTime.ofInstant(instant, zone), Optional.of(zone));
    }

    String text() {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM).format(clock)
                + offset.map(zone -> " " + ZoneId.ofOffset("UTC", zone)).orElse("");
    }

    private static Optional<TimeTaken> exif(Metadata metadata, int timeTag, int fractionTag, int offsetTag) {
        String fraction = TagLookup.exifText(metadata, fractionTag)
                .filter(text -> text.matches("\\d+"))
                .map(digits -> "." + digits)
                .orElse("");
        String offset = TagLookup.exifText(metadata, offsetTag)
                .filter(text -> text.matches("[-+](0\\d|1[0-4]):[0-5]\\d"))
                .orElse("");
        return TagLookup.exifText(metadata, timeTag).flatMap(time -> parse(time + fraction + offset));
    }

    private static Optional<TimeTaken> xmp(Metadata metadata) {
        Map<String, String> properties = XmpFields.properties(metadata);
        return originalIn(properties).or(() -> digitisedIn(properties));
    }

    static Optional<TimeTaken> digitisedIn(Map<String, String> properties) {
        return parse(properties.getOrDefault(XMP_DIGITISED, ""));
    }

    static Optional<TimeTaken> originalIn(Map<String, String> properties) {
        return XMP_ORIGINAL.stream()
                .flatMap(path -> parse(properties.getOrDefault(path, "")).stream())
                .findFirst();
    }

    static Optional<TimeTaken> parse(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.lookingAt()) {
            return Optional.empty();
        }
        IntUnaryOperator field = group -> Integer.parseInt(Objects.requireNonNullElse(time.group(group), "0"));
        int nanos = Integer.parseInt((Objects.requireNonNullElse(time.group(7), "") + "000000000").substring(0, 9));
        try {
            LocalDateTime clock = LocalDateTime.of(
                    field.applyAsInt(1),
                    field.applyAsInt(2),
                    field.applyAsInt(3),
                    field.applyAsInt(4),
                    field.applyAsInt(5),
                    field.applyAsInt(6),
                    nanos);
            return Optional.of(
                    new TimeTaken(clock, Optional.ofNullable(time.group(8)).map(ZoneOffset::of)));
        } catch (DateTimeException e) {
            LOG.log(Level.FINE, "A clock that was never set writes zeros", e);
            return Optional.empty();
        }
    }
}
