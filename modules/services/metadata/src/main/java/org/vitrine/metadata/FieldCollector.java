package org.vitrine.metadata;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.metadata.api.MetadataReader;

/** Collects a group's fields, leaving out the empty and the binary. The first value of a name stands. */
final class FieldCollector {
    private static final int MAX_FIELDS = 500;
    private static final int MAX_LENGTH = 4000;
    private static final Pattern PLACEHOLDER =
            Pattern.compile("[\\[(]\\d+ (values|bytes|bytes binary data)[\\])]|Unknown \\(.*\\)");
    private static final Pattern NUMBER_DUMP = Pattern.compile("(?:-?\\d++ ){12}[-\\d ]++");
    private static final Pattern ENCODED = Pattern.compile("[A-Za-z0-9+/=\\r\\n]{200}");
    private static final Pattern BINARY = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

    private final Map<String, String> values = new LinkedHashMap<>();

    void put(String name, @Nullable String value) {
        String text = value == null ? "" : value.trim();
        if (values.size() < MAX_FIELDS && isReadable(text)) {
            values.putIfAbsent(name, text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text);
        }
    }

    MetadataReader.Group toGroup(String name) {
        return new MetadataReader.Group(name, Collections.unmodifiableMap(values));
    }

    private static boolean isReadable(String text) {
        return !text.isEmpty()
                && !PLACEHOLDER.matcher(text).matches()
                && !NUMBER_DUMP.matcher(text).matches()
                && !ENCODED.matcher(text).find()
                && !BINARY.matcher(text).find();
    }
}
