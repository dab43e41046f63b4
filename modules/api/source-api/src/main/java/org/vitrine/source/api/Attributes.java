package org.vitrine.source.api;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.AttributeProvider;
import org.vitrine.storage.Cancellation;

/** The basic attributes, which come with every listing, and those that plugins contribute. */
@Messages({
    "Attributes.name=Name",
    "Attributes.size=Size",
    "Attributes.type=Type",
    "Attributes.created=Created",
    "Attributes.modified=Modified",
    "Attributes.accessed=Accessed"
})
public final class Attributes {
    public static final Attribute<String> NAME = new Attribute<>(
            "name",
            Bundle.Attributes_name(),
            String.class,
            Function.identity(),
            entry -> Optional.of(entry.displayName()));
    public static final Attribute<Long> SIZE = new Attribute<>(
            "size",
            Bundle.Attributes_size(),
            Long.class,
            Wording::size,
            entry -> entry.size().isPresent() ? Optional.of(entry.size().getAsLong()) : Optional.empty());
    public static final Attribute<String> TYPE =
            new Attribute<>("type", Bundle.Attributes_type(), String.class, Function.identity(), Entry::contentType);
    public static final Attribute<Instant> CREATED = time("created", Bundle.Attributes_created(), Entry::created);
    public static final Attribute<Instant> MODIFIED = time("modified", Bundle.Attributes_modified(), Entry::modified);
    public static final Attribute<Instant> ACCESSED = time("accessed", Bundle.Attributes_accessed(), Entry::accessed);

    private static final Logger LOG = Logger.getLogger(Attributes.class.getName());
    private static final List<Attribute<?>> BASIC = List.of(NAME, SIZE, TYPE, CREATED, MODIFIED, ACCESSED);
    private static final List<Attribute<?>> ALWAYS = new CopyOnWriteArrayList<>();
    private static final Lookup.Result<AttributeProvider> PROVIDERS =
            Lookup.getDefault().lookupResult(AttributeProvider.class);

    private Attributes() {}

    /** The attributes that need no loading. */
    public static List<Attribute<?>> basic() {
        return BASIC;
    }

    /** The basic attributes, then the contributed ones. */
    public static List<Attribute<?>> all() {
        List<Attribute<?>> all = new ArrayList<>(BASIC);
        for (AttributeProvider provider : PROVIDERS.allInstances()) {
            try {
                all.addAll(provider.attributes());
            } catch (RuntimeException | LinkageError e) {
                LOG.log(Level.INFO, provider.getClass().getName() + " failed to name its attributes", e);
            }
        }
        return List.copyOf(all);
    }

    public static Optional<Attribute<?>> byId(String id) {
        return all().stream().filter(attribute -> attribute.id().equals(id)).findFirst();
    }

    /** Loads an attribute with every listing that starts before the result is closed. */
    public static Closeable loadAlways(Attribute<?> attribute) {
        ALWAYS.add(attribute);
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                ALWAYS.remove(attribute);
            }
        };
    }

    /** The entry with these attributes read. One that cannot be read stays unknown. */
    public static Entry load(Entry entry, Collection<? extends Attribute<?>> wanted) throws InterruptedIOException {
        return load(entry, wanted, (provider, bug) -> {});
    }

    /** @param bugs hears what a plugin throws unchecked */
    static Entry load(
            Entry entry, Collection<? extends Attribute<?>> wanted, BiConsumer<AttributeProvider, Throwable> bugs)
            throws InterruptedIOException {
        Entry loaded = entry;
        for (Attribute<?> attribute : wanted) {
            if (!BASIC.contains(attribute) && entry.get(attribute).isEmpty()) {
                loaded = loadOne(loaded, attribute, bugs);
            }
        }
        return loaded;
    }

    static List<Attribute<?>> alwaysLoaded() {
        return ALWAYS;
    }

    private static Entry loadOne(Entry entry, Attribute<?> attribute, BiConsumer<AttributeProvider, Throwable> bugs)
            throws InterruptedIOException {
        for (AttributeProvider provider : PROVIDERS.allInstances()) {
            try {
                Optional<?> value =
                        provider.attributes().contains(attribute) ? provider.read(entry, attribute) : Optional.empty();
                if (value.isPresent()) {
                    return entry.toBuilder().value(attribute, value.get()).build();
                }
            } catch (IOException | RuntimeException | LinkageError e) {
                Cancellation.check();
                LOG.log(Level.FINE, "No " + attribute + " for " + entry, e);
                // The libraries of the shipped providers throw unchecked at damaged files too.
                if (!(e instanceof IOException) && !PluginCalls.isShipped(provider)) {
                    bugs.accept(provider, e);
                }
            }
        }
        return entry;
    }

    private static Attribute<Instant> time(String id, String displayName, Function<Entry, Optional<Instant>> value) {
        return new Attribute<>(id, displayName, Instant.class, Wording::time, value);
    }
}
