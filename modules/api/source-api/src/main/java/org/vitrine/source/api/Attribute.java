package org.vitrine.source.api;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.spi.AttributeProvider;

/** Something that entries have, to show and to sort by. Attributes with one id are equal. */
public final class Attribute<T extends Comparable<? super T>> {
    private final String id;
    private final String displayName;
    private final Class<T> type;
    private final Function<T, String> format;
    private final Function<Entry, Optional<T>> basicValue;

    Attribute(
            String id,
            String displayName,
            Class<T> type,
            Function<T, String> format,
            Function<Entry, Optional<T>> basicValue) {
        this.id = id;
        this.displayName = displayName;
        this.type = type;
        this.format = format;
        this.basicValue = basicValue;
    }

    /**
     * An attribute for an {@link AttributeProvider} to offer.
     *
     * @param id stored in settings and typed after {@code --sort}, so it never changes
     * @param format writes a value as people do
     */
    public static <T extends Comparable<? super T>> Attribute<T> of(
            String id, String displayName, Class<T> type, Function<T, String> format) {
        return new Attribute<>(id, displayName, type, format, entry -> Optional.empty());
    }

    /** A point in time, written in the user's zone and language. */
    public static Attribute<Instant> ofTime(String id, String displayName) {
        return of(id, displayName, Instant.class, Wording::time);
    }

    public String id() {
        return id;
    }

    public String displayName() {
        return displayName;
    }

    public Class<T> type() {
        return type;
    }

    /** The entry's value as people write it; empty if it has none or it is not loaded. */
    public String text(Entry entry) {
        return entry.get(this).map(format).orElse("");
    }

    Optional<T> basicValue(Entry entry) {
        return basicValue.apply(entry);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attribute<?> that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
