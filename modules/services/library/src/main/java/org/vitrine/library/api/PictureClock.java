package org.vitrine.library.api;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;

/** When a picture counts as taken: by its metadata, or else by a date in its name, or else by its file's time. */
public final class PictureClock {
    /** As phones, messengers and screenshot tools write it, with the year first. The time may be missing. */
    private static final Pattern IN_NAME = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)([-_. ]?)(\\d\\d)\\2(\\d\\d)"
            + "(?:\\D{0,4}?(\\d\\d)[-_.:h]?(\\d\\d)[-_.:m]?(\\d\\d)(?:\\d{3})?)?(?!\\d)");

    private PictureClock() {}

    public static Optional<LocalDateTime> of(Entry file, MetadataReader.Facts facts) {
        return facts.clock()
                .or(() -> inName(file.name()))
                .or(() -> file.modified()
                        .filter(time -> Math.abs(time.getEpochSecond()) < 1L << 36)
                        .map(time -> LocalDateTime.ofInstant(time, ZoneId.systemDefault())));
    }

    static Optional<LocalDateTime> inName(String name) {
        return IN_NAME.matcher(name)
                .results()
                .flatMap(found -> clockOf(found).stream())
                .findFirst();
    }

    private static Optional<LocalDateTime> clockOf(MatchResult found) {
        IntUnaryOperator field = group -> Integer.parseInt(Objects.requireNonNullElse(found.group(group), "0"));
        int month = field.applyAsInt(3);
        if (month < 1 || month > 12 || !YearMonth.of(field.applyAsInt(1), month).isValidDay(field.applyAsInt(4))) {
            return Optional.empty();
        }
        LocalDate day = LocalDate.of(field.applyAsInt(1), month, field.applyAsInt(4));
        boolean timed = field.applyAsInt(5) < 24 && field.applyAsInt(6) < 60 && field.applyAsInt(7) < 60;
        // A counter may look like a date, and most such lie far ahead.
        return day.isAfter(LocalDate.now(ZoneId.systemDefault()).plusYears(1))
                ? Optional.empty()
                : Optional.of(
                        timed
                                ? day.atTime(field.applyAsInt(5), field.applyAsInt(6), field.applyAsInt(7))
                                : day.atStartOfDay());
    }
}
