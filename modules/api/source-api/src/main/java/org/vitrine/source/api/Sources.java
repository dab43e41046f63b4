package org.vitrine.source.api;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.source.spi.SourceWriter;

/** Opens locations through whichever sources are installed at the time. */
public final class Sources {
    private static final Logger LOG = Logger.getLogger(Sources.class.getName());

    private Sources() {}

    /**
     * The entry at a location. An archive or a gallery comes back as a folder, whatever its name.
     *
     * @throws IOException if nothing is there, it cannot be reached, or no installed source reads it
     */
    @Messages({"# {0} - a file", "Sources.unknownFile=no installed source opens {0} as a folder"})
    public static Entry resolve(URI location) throws IOException {
        List<Problem> failures = new ArrayList<>();
        Classifier classifier = new Classifier(failures::add);
        SourceProvider owner = ownerOf(location);
        try {
            Entry entry = classifier.opened(KeptEntries.resolve(owner, Locations.outermost(location)));
            for (String name : Locations.innerNames(location)) {
                if (entry.kind() == Entry.Kind.FILE) {
                    throw new IOException(
                            failures.isEmpty()
                                    ? Bundle.Sources_unknownFile(entry.name())
                                    : failures.get(0).cause());
                }
                Entry child = Classifier.folderOf(entry)
                        .child(name)
                        .orElseThrow(() -> new NoSuchFileException(location.toString()));
                entry = classifier.opened(Classifier.inherit(entry, child));
            }
            if (entry.kind() == Entry.Kind.FILE && !failures.isEmpty()) {
                throw new IOException(failures.get(0).cause());
            }
            return entry;
        } catch (RuntimeException | LinkageError e) {
            throw PluginCalls.failure(owner, e);
        }
    }

    /** The folders that sources offer, such as Home, Pictures and drives. May block. */
    public static List<Entry> places() {
        List<Entry> places = new ArrayList<>();
        for (SourceProvider provider : Classifier.providers()) {
            try {
                places.addAll(PluginCalls.quick(provider, provider::places));
            } catch (IOException e) {
                LOG.log(Level.INFO, provider.displayName() + " failed to name its places", e);
            }
        }
        return places;
    }

    /** What changes the files at a location. Empty for a read-only one, and for the local disk. Does no I/O. */
    public static Optional<SourceWriter> writerFor(URI location) {
        return location.getRawFragment() != null
                ? Optional.empty()
                : askOwner(location, owner -> owner.writerFor(location));
    }

    /** As its source has it now, with no offline copy standing in. */
    static Entry fromOwner(URI location) throws IOException {
        return ownerOf(location).resolve(location);
    }

    /** For questions that need no I/O. A source that throws has no answer. */
    static <T> Optional<T> askOwner(URI location, Function<SourceProvider, Optional<T>> question) {
        try {
            return question.apply(ownerOf(location));
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.FINE, "Opening the location reports this", e);
            return Optional.empty();
        }
    }

    @Messages({"# {0} - a URI scheme", "Sources.unknownScheme=no installed source opens \"{0}:\" addresses"})
    private static SourceProvider ownerOf(URI location) throws IOException {
        String scheme = String.valueOf(location.getScheme()).toLowerCase(Locale.ROOT);
        List<String> failures = new ArrayList<>();
        for (SourceProvider provider : Classifier.providers()) {
            try {
                if (provider.schemes().contains(scheme)) {
                    return provider;
                }
            } catch (RuntimeException | LinkageError e) {
                failures.add(PluginCalls.failure(provider, e).getMessage());
            }
        }
        failures.add(0, Bundle.Sources_unknownScheme(scheme));
        throw new IOException(String.join("; ", failures));
    }
}
