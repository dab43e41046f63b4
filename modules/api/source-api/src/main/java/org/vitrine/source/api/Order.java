package org.vitrine.source.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How entries are sorted. Folders come first and unknown values last, in either direction. Names are in natural order
 * for the user's language, and break ties. Immutable.
 */
public final class Order {
    /** The order in which the source gives its entries. */
    public static final Order AS_LISTED = new Order(null, false);

    private final @Nullable Attribute<?> attribute;
    private final boolean descending;

    private Order(@Nullable Attribute<?> attribute, boolean descending) {
        this.attribute = attribute;
        this.descending = descending;
    }

    public static Order by(Attribute<?> attribute) {
        return new Order(attribute, false);
    }

    /** The author's order for a gallery, and by name for the rest. */
    public static Order defaultFor(Entry folder) {
        return folder.isOrdered() ? AS_LISTED : by(Attributes.NAME);
    }

    public Order descending(boolean newDescending) {
        return new Order(attribute, newDescending);
    }

    public boolean isDescending() {
        return descending;
    }

    /** Empty for {@link #AS_LISTED}. */
    public Optional<Attribute<?>> attribute() {
        return Optional.ofNullable(attribute);
    }

    /** A sorted copy. Does no I/O, so the attribute must be loaded. */
    public List<Entry> sort(Collection<Entry> entries) {
        if (attribute != null) {
            return sortBy(attribute, entries);
        }
        List<Entry> sorted = new ArrayList<>(entries);
        if (descending) {
            Collections.reverse(sorted);
        }
        sorted.sort(Comparator.comparing(entry -> !entry.isFolder()));
        return sorted;
    }

    private <T extends Comparable<? super T>> List<Entry> sortBy(Attribute<T> key, Collection<Entry> entries) {
        NaturalKeys names = new NaturalKeys(Locale.getDefault());
        boolean byName = key.equals(Attributes.NAME);
        List<Keyed<T>> keyed = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            keyed.add(new Keyed<>(
                    entry,
                    entry.isFolder(),
                    byName ? null : entry.get(key).orElse(null),
                    names.keyOf(entry.displayName())));
        }
        keyed.sort(this::compare);
        return keyed.stream().map(Keyed::entry).toList();
    }

    /** Written out, since a large folder calls it over a million times. */
    private <T extends Comparable<? super T>> int compare(Keyed<T> one, Keyed<T> other) {
        if (one.folder() != other.folder()) {
            return one.folder() ? -1 : 1;
        }
        T value = one.value();
        T otherValue = other.value();
        if ((value == null) != (otherValue == null)) {
            return value == null ? 1 : -1;
        }
        int order = value == null || otherValue == null ? 0 : Integer.signum(value.compareTo(otherValue));
        if (order == 0) {
            order = one.name().compareTo(other.name());
        }
        return descending ? -order : order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order that
                && Objects.equals(attribute, that.attribute)
                && descending == that.descending;
    }

    @Override
    public int hashCode() {
        return Objects.hash(attribute, descending);
    }

    private record Keyed<T>(
            Entry entry, boolean folder, @Nullable T value, NaturalKeys.Key name) {}
}
