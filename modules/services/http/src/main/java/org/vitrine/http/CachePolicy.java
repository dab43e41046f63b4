package org.vitrine.http;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a server's {@code Cache-Control} allows.
 *
 * @param freshUntil until when the answer may be used without asking; empty if the server did not say
 * @param mustAsk whether a stale answer may not stand in for a server that is away
 */
record CachePolicy(Optional<Instant> freshUntil, boolean mustAsk) {
    static final CachePolicy UNSTATED = new CachePolicy(Optional.empty(), false);

    private static final Pattern MAX_AGE = Pattern.compile("(?i)\\bmax-age\\s*=\\s*\"?(\\d{1,10})");
    private static final Pattern STORED = Pattern.compile("(\\d{1,12}|-) (true|false)");

    static CachePolicy of(StreamedResponse answer, Instant now) {
        Matcher maxAge = MAX_AGE.matcher(answer.header("Cache-Control"));
        if (forbidsStoring(answer) || says(answer, "no-cache")) {
            return new CachePolicy(Optional.of(Instant.EPOCH), true);
        }
        long age = answer.header("Age").matches("\\d{1,10}") ? Long.parseLong(answer.header("Age")) : 0;
        return new CachePolicy(
                maxAge.find()
                        ? Optional.of(now.plusSeconds(Math.max(0, Long.parseLong(maxAge.group(1)) - age)))
                        : Optional.empty(),
                says(answer, "must-revalidate"));
    }

    static boolean forbidsStoring(StreamedResponse answer) {
        return says(answer, "no-store");
    }

    /** Reads {@link #text}. */
    static CachePolicy parse(String text) {
        Matcher stored = STORED.matcher(text);
        return !stored.matches()
                ? UNSTATED
                : new CachePolicy(
                        Optional.of(stored.group(1))
                                .filter(time -> !time.equals("-"))
                                .map(time -> Instant.ofEpochSecond(Long.parseLong(time))),
                        Boolean.parseBoolean(stored.group(2)));
    }

    String text() {
        return freshUntil.map(time -> Long.toString(time.getEpochSecond())).orElse("-") + " " + mustAsk;
    }

    boolean isFresh() {
        return freshUntil.filter(Instant.now()::isBefore).isPresent();
    }

    private static boolean says(StreamedResponse answer, String directive) {
        return Stream.of(answer.header("Cache-Control").split(","))
                .map(String::strip)
                .anyMatch(directive::equalsIgnoreCase);
    }
}
