package org.vitrine.library.search;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers from one to another, with both. */
record IntRange(long lowest, long highest) {
    private static final Pattern COMPARISON = Pattern.compile("([<>]?)(=?)(.+)");
    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?");
    private static final IntRange ALL = new IntRange(Integer.MIN_VALUE + 1L, Integer.MAX_VALUE);

    /** As in {@code 400}, {@code >=1600} and {@code 100..800}. */
    static Optional<IntRange> ofNumbers(String text) {
        return parse(
                text,
                number -> number.matches("-?[0-9]{1,9}")
                        ? Optional.of(new IntRange(Long.parseLong(number), Long.parseLong(number)))
                        : Optional.empty());
    }

    /** The same with years, months or days, as days since 1970. */
    static Optional<IntRange> ofDates(String text) {
        return parse(text, IntRange::daysOf);
    }

    boolean contains(int value) {
        return value >= lowest && value <= highest;
    }

    private static Optional<IntRange> parse(String text, Function<String, Optional<IntRange>> single) {
        int dots = text.indexOf("..");
        if (dots >= 0 && text.length() > 2) {
            Function<String, Optional<IntRange>> end = part -> part.isEmpty() ? Optional.of(ALL) : single.apply(part);
            return end.apply(text.substring(0, dots))
                    .flatMap(from -> end.apply(text.substring(dots + 2))
                            .map(to -> from.lowest > to.highest
                                    ? new IntRange(to.lowest, from.highest)
                                    : new IntRange(from.lowest, to.highest)));
        }
        Matcher parts = COMPARISON.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean orEqual = !parts.group(2).isEmpty();
        return single.apply(parts.group(3)).map(bound -> switch (parts.group(1)) {
            case "<" -> new IntRange(ALL.lowest, orEqual ? bound.highest : bound.lowest - 1);
            case ">" -> new IntRange(orEqual ? bound.lowest : bound.highest + 1, ALL.highest);
            default -> bound;
        });
    }

    private static Optional<IntRange> daysOf(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator field = group -> Integer.parseInt(Objects.requireNonNullElse(date.group(group), "1"));
        try {
            LocalDate first = LocalDate.of(field.applyAsInt(1), field.applyAsInt(2), field.applyAsInt(3));
            ChronoUnit span = date.group(2) == null
                    ? ChronoUnit.YEARS
                    : date.group(3) == null ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
            return Optional.of(
                    new IntRange(first.toEpochDay(), first.plus(1, span).toEpochDay() - 1));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
