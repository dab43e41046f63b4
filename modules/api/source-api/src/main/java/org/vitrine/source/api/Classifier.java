package org.vitrine.source.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.ContentTypeResolver;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.SourceProvider;

/** Finishes the entries that sources hand over: gives files their content type, and mounts archives and galleries. */
final class Classifier {
    private static final Logger LOG = Logger.getLogger(Classifier.class.getName());
    private static final int MAX_ARCHIVE_DEPTH = 8;
    private static final Lookup.Result<SourceProvider> PROVIDERS =
            Lookup.getDefault().lookupResult(SourceProvider.class);

    private final Collection<? extends SourceProvider> providers = providers();
    private final Collection<? extends ContentTypeResolver> resolvers =
            Lookup.getDefault().lookupAll(ContentTypeResolver.class);
    private final Map<String, Optional<String>> typesByExtension = new HashMap<>();
    private final Set<Object> failed = new HashSet<>();
    private final Consumer<Problem> problems;

    /** @param problems hears once of each plugin that fails when it is offered a file */
    Classifier(Consumer<Problem> problems) {
        this.problems = problems;
    }

    static Collection<? extends SourceProvider> providers() {
        return PROVIDERS.allInstances();
    }

    /** The children of an entry, within the limit on nesting. */
    @Messages({"# {0} - the limit", "Classifier.tooDeep=archives are nested past the limit of {0} deep"})
    static Folder folderOf(Entry entry) throws IOException {
        if (entry.hasContent() && entry.archiveDepth() >= MAX_ARCHIVE_DEPTH) {
            throw new IOException(Bundle.Classifier_tooDeep(MAX_ARCHIVE_DEPTH));
        }
        return entry.requireFolder();
    }

    /** The child with what it takes from the folder that listed it. */
    static Entry inherit(Entry parent, Entry child) {
        boolean inside = child.location().getRawFragment() != null;
        int depth = inside ? parent.archiveDepth() + (parent.hasContent() ? 1 : 0) : 0;
        boolean remote = child.isRemote() || parent.isRemote();
        boolean confidential = child.isConfidential() || (inside && parent.isConfidential());
        if (depth == child.archiveDepth() && remote == child.isRemote() && confidential == child.isConfidential()) {
            return child;
        }
        return child.toBuilder()
                .archiveDepth(depth)
                .remote(remote)
                .confidential(confidential)
                .build();
    }

    /** For a listed entry: goes by its name, and reads it only if it is near and has no extension. */
    Entry listed(Entry entry) {
        if (entry.isFolder()) {
            return entry;
        }
        Entry named = byName(entry);
        if (named.kind() != Entry.Kind.FILE
                || named.isVideo()
                || named.isRemote()
                || named.isLocked()
                || !named.extension().isEmpty()
                || named.size().orElse(0) == 0) {
            return named;
        }
        try {
            return withType(named, named.readHeader());
        } catch (IOException e) {
            LOG.log(Level.FINE, "An unreadable file is listed as a plain file", e);
            return named;
        }
    }

    /** For an entry that the user asked for: its first bytes decide when its name does not. */
    Entry opened(Entry entry) throws IOException {
        Entry named = entry.isFolder() ? entry : byName(entry);
        if (named.kind() != Entry.Kind.FILE || named.isVideo() || named.isLocked()) {
            return named;
        }
        byte[] header = named.readHeader();
        Entry typed = withType(named, header);
        return typed.isMedia() ? typed : mount(typed, provider -> provider.acceptsHeader(header));
    }

    private Entry byName(Entry file) {
        Entry typed = file.contentType().isPresent()
                ? file
                : file.toBuilder()
                        .contentType(typesByExtension
                                .computeIfAbsent(file.extension(), extension -> typeOf(file, extension))
                                .orElse(null))
                        .build();
        if (typed.kind() == Entry.Kind.IMAGE) {
            return typed;
        }
        Entry offered = typed.isLocked() ? withoutBytes(typed) : typed;
        return mount(typed, provider -> provider.accepts(offered));
    }

    /** A provider that peeks at this finds it empty, and so raises no question. */
    private static Entry withoutBytes(Entry file) {
        return file.toBuilder().content(InputStream::nullInputStream).build();
    }

    private Optional<String> typeOf(Entry file, String extension) {
        return firstType(file, resolver -> resolver.forExtension(extension))
                .or(() -> Optional.ofNullable(URLConnection.guessContentTypeFromName("file." + extension))
                        // Only a type that a decoder claims makes an image or a video.
                        .filter(type -> !type.startsWith("image/") && !type.startsWith("video/")));
    }

    private Entry withType(Entry file, byte[] header) {
        return firstType(file, resolver -> resolver.forHeader(header))
                .map(type -> file.toBuilder().contentType(type).build())
                .orElse(file);
    }

    private Optional<String> firstType(Entry file, Function<ContentTypeResolver, Optional<String>> question) {
        for (ContentTypeResolver resolver : resolvers) {
            try {
                Optional<String> type = question.apply(resolver);
                if (type.isPresent()) {
                    return type;
                }
            } catch (RuntimeException | LinkageError e) {
                reportOnce(resolver, file, e);
            }
        }
        return Optional.empty();
    }

    /** Names a plugin that threw at a file, unless it has been named already. */
    void reportOnce(Object service, Entry file, Throwable thrown) {
        if (failed.add(service)) {
            problems.accept(Problem.of(file, PluginCalls.failureOf(service, thrown)));
        }
    }

    private Entry mount(Entry file, Predicate<SourceProvider> accepts) {
        for (SourceProvider provider : providers) {
            try {
                Entry mounted = PluginCalls.quick(provider, () -> accepts.test(provider) ? provider.mount(file) : file);
                if (mounted.kind() != Entry.Kind.FILE) {
                    return mounted;
                }
            } catch (IOException e) {
                if (!Thread.currentThread().isInterrupted() && failed.add(provider)) {
                    problems.accept(Problem.of(file, e));
                }
            }
        }
        return file;
    }
}
