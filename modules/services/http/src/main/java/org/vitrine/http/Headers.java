package org.vitrine.http;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the values of response headers. */
final class Headers {
    private static final Pattern LINK = Pattern.compile("<([^>]*)>([^<]*)");
    private static final Pattern NEXT = Pattern.compile("(?i);\\s*rel\\s*=\\s*(\"[^\"]*?\\b)?next\\b(?!-)");

    private Headers() {}

    static Optional<Instant> date(String value) {
        try {
            return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(value.strip(), Instant::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** {@code Retry-After} is a count of seconds or a date. */
    static Optional<Duration> retryAfter(String value, Instant now) {
        if (value.strip().matches("\\d{1,9}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value.strip())));
        }
        return date(value).map(time -> time.isBefore(now) ? Duration.ZERO : Duration.between(now, time));
    }

    /** The target of {@code rel="next"} in {@code Link} headers, without any user and password. */
    static Optional<String> nextLink(List<String> values) {
        return LINK.matcher(String.join(",", values))
                .results()
                .filter(link -> NEXT.matcher(link.group(2)).find())
                .map(link -> link.group(1).replaceFirst("^([a-zA-Z]+:)?//[^/?#]*@", "$1//"))
                .findFirst();
    }
}
