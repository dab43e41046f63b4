package org.vitrine.files;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.BaseName;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;

/** The pattern of a batch rename. */
final class NamePattern {
    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}|[{}]");
    private static final String DATE = "date";

    private final String pattern;

    NamePattern(String pattern) {
        this.pattern = pattern;
    }

    /** The item's new name, with its old extension. */
    String nameFor(Entry item, long number) throws IOException {
        String name = OperableEntries.name(item);
        String stem = item.hasContent() ? BaseName.of(name) : name;
        StringBuilder result = new StringBuilder();
        Matcher field = FIELD.matcher(pattern);
        while (field.find()) {
            field.appendReplacement(result, Matcher.quoteReplacement(value(field, item, stem, number)));
        }
        field.appendTail(result);
        return result.toString().isBlank() ? "" : result + name.substring(stem.length());
    }

    @Messages({
        "# {0} - a part of the pattern",
        "NamePattern.unknown={0} is none of '{'name'}', '{'n'}' and '{'date'}'",
        "# {0} - a part of the pattern",
        "NamePattern.badDate={0} is not a valid format for a date"
    })
    private static String value(Matcher field, Entry item, String stem, long number) throws IOException {
        String[] parts = Objects.requireNonNullElse(field.group(1), "").split(":", 2);
        String key = parts[0].strip().toLowerCase(Locale.ROOT);
        if (key.equals(DATE)) {
            try {
                return DateTimeFormatter.ofPattern(parts.length == 2 ? parts[1] : "uuuu-MM-dd")
                        .format(timeOf(item).atZone(ZoneId.systemDefault()));
            } catch (IllegalArgumentException | DateTimeException e) {
                throw new IOException(Bundle.NamePattern_badDate(field.group()), e);
            }
        } else if (parts.length == 1 && key.equals("name")) {
            return stem;
        } else if (parts.length == 1 && key.matches("n+")) {
            return String.format(Locale.ROOT, "%0" + key.length() + "d", number);
        }
        throw new IOException(Bundle.NamePattern_unknown(field.group()));
    }

    @Messages("NamePattern.noDate=it has no date")
    private static Instant timeOf(Entry item) throws IOException {
        Optional<Attribute<?>> taken = Attributes.byId("taken");
        if (taken.isPresent()
                && Attributes.load(item, List.of(taken.get())).get(taken.get()).orElse(null) instanceof Instant time) {
            return time;
        }
        return item.modified().orElseThrow(() -> new IOException(Bundle.NamePattern_noDate()));
    }
}
