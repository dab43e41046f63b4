package org.vitrine.source.gallery.document;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A JSON value that forgives: keys match whatever their case and separators, and asking for what is not there gives
 * {@link #MISSING}. An array holds only its first elements, and knows where to find the rest.
 */
public final class JsonExcerpt {
    /** An absent value, and also {@code null}. */
    public static final JsonExcerpt MISSING = new JsonExcerpt(Type.MISSING, "", Map.of(), List.of(), 0, 0);

    private enum Type {
        MISSING,
        STRING,
        LITERAL,
        OBJECT,
        ARRAY
    }

    private final Type type;
    private final String text;
    private final Map<String, JsonExcerpt> members;
    private final List<JsonExcerpt> head;
    private final long offset;
    private final long count;

    private JsonExcerpt(
            Type type, String text, Map<String, JsonExcerpt> members, List<JsonExcerpt> head, long offset, long count) {
        this.type = type;
        this.text = text;
        this.members = members;
        this.head = head;
        this.offset = offset;
        this.count = count;
    }

    static JsonExcerpt scalar(String text, boolean quoted) {
        return new JsonExcerpt(quoted ? Type.STRING : Type.LITERAL, text, Map.of(), List.of(), 0, 0);
    }

    static JsonExcerpt object(Map<String, JsonExcerpt> members) {
        return new JsonExcerpt(Type.OBJECT, "", members, List.of(), 0, 0);
    }

    static JsonExcerpt array(List<JsonExcerpt> head, long offset, long count) {
        return new JsonExcerpt(Type.ARRAY, "", Map.of(), head, offset, count);
    }

    /** The form in which keys are asked for: {@code Download_URL} is {@code downloadurl}. */
    static String key(String written) {
        return written.toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace("-", "")
                .replace(" ", "");
    }

    public boolean isPresent() {
        return type != Type.MISSING;
    }

    public boolean isString() {
        return type == Type.STRING;
    }

    public boolean isObject() {
        return type == Type.OBJECT;
    }

    public boolean isArray() {
        return type == Type.ARRAY;
    }

    public boolean is(String value) {
        return text.equalsIgnoreCase(value);
    }

    public JsonExcerpt or(JsonExcerpt other) {
        return isPresent() ? this : other;
    }

    /** Whether the key is written, even with {@code null}. */
    public boolean has(String key) {
        return members.containsKey(key);
    }

    /** The value of the first of these keys that has one. */
    public JsonExcerpt get(String... keys) {
        for (String key : keys) {
            JsonExcerpt value = members.getOrDefault(key, MISSING);
            if (value.isPresent()) {
                return value;
            }
        }
        return MISSING;
    }

    public Collection<JsonExcerpt> members() {
        return members.values();
    }

    /** A string, a number or a truth value that is not blank, without the spaces around it. */
    public Optional<String> text() {
        return text.isBlank() ? Optional.empty() : Optional.of(text.strip());
    }

    public Optional<String> exactText() {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** A whole number that is not negative, also in quotes. */
    public OptionalLong number() {
        try {
            long number = text.isEmpty() || text.length() > 20 ? -1 : new BigDecimal(text.strip()).longValueExact();
            return number < 0 ? OptionalLong.empty() : OptionalLong.of(number);
        } catch (NumberFormatException | ArithmeticException notWhole) {
            return OptionalLong.empty();
        }
    }

    /** The first elements of an array. */
    public List<JsonExcerpt> head() {
        return head;
    }

    /** The {@link #head}, where a single value counts as an array of one. */
    public List<JsonExcerpt> each() {
        return isArray() || !isPresent() ? head : List.of(this);
    }

    public JsonExcerpt first() {
        return each().isEmpty() ? MISSING : each().get(0);
    }

    /** Where an array starts, for {@link JsonDocument#forEach}. */
    public long offset() {
        return offset;
    }

    /** The number of all the elements of an array. */
    public long count() {
        return count;
    }
}
