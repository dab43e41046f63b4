package org.vitrine.source.gallery;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.JsonExcerpt;

/**
 * What a gallery says of an item besides its address.
 *
 * @param size in bytes, or -1
 */
record ItemDetails(
        @Nullable String title,
        @Nullable String thumbnail,
        long size,
        @Nullable Instant modified,
        @Nullable String note) {
    private static final int MAX_NAME_LENGTH = 200;
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[/\\\\\\p{Cntrl}]+");
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendPattern("[['T'][ ]HH:mm[:ss]")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("[ ][XXX][XX][X]]")
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT);
    static final ItemDetails NONE = new ItemDetails(null, null, -1, null, null);

    /** From the values that a shape has for them. One that is missing or makes no sense stays unknown. */
    static ItemDetails of(
            JsonExcerpt title, JsonExcerpt thumbnail, JsonExcerpt size, JsonExcerpt modified, JsonExcerpt note) {
        return new ItemDetails(
                title.text().orElse(null),
                thumbnail.text().orElse(null),
                size.number().orElse(-1),
                modified.text().flatMap(ItemDetails::time).orElse(null),
                note.text().orElse(null));
    }

    ItemDetails titled(@Nullable String newTitle) {
        return new ItemDetails(newTitle, thumbnail, size, modified, note);
    }

    /** The title in a form that is safe as the name of a file. */
    Optional<String> asName() {
        return Optional.ofNullable(title)
                .map(text -> text.codePoints()
                        .limit(MAX_NAME_LENGTH)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append))
                .map(text -> NOT_IN_NAMES.matcher(text).replaceAll("-").strip())
                .filter(name -> !name.matches("\\.*"));
    }

    Entry.Builder applyTo(Entry.Builder entry) {
        if (note != null) {
            entry.ability(new DescriptionAttributes.Text(note));
        }
        return entry.displayName(title).size(size).modified(modified);
    }

    /** Only forms that cannot be misread: ISO 8601, in UTC unless it says otherwise, and HTTP dates. */
    private static Optional<Instant> time(String text) {
        try {
            DateTimeFormatter format = text.endsWith(" GMT") ? DateTimeFormatter.RFC_1123_DATE_TIME : ISO;
            return Optional.of(format.parse(text, OffsetDateTime::from).toInstant());
        } catch (DateTimeParseException unknownForm) {
            return Optional.empty();
        }
    }
}
