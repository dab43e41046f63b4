package org.vitrine.source.api;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.OfflineCopy;
import org.vitrine.storage.Cancellation;

/** One run of a {@link Listing}. */
final class Walk {
    private static final Set<String> BUNDLES = Set.of(
            "app",
            "aplibrary",
            "bundle",
            "framework",
            "lrdata",
            "photolibrary",
            "photoslibrary",
            "imovielibrary",
            "fcpbundle");
    // A server can invent new addresses for ever, which no record of visited ones would notice.
    private static final int MAX_REMOTE_DEPTH = 64;
    private static final int MAX_REMOTE_DOCUMENTS = 10_000;
    private static final int MAX_NAMED_IN_NOTICE = 5;

    private final Predicate<Entry> shows;
    private final Predicate<Entry> enter;
    private final Set<Attribute<?>> attributes;
    private final @Nullable Function<Entry, Order> order;
    private final EntrySink sink;
    private final Classifier classifier;
    private final Set<URI> entered = new HashSet<>();
    private final List<URI> galleriesLeftOut = new ArrayList<>();
    private int remoteDocuments;

    Walk(
            Predicate<Entry> shows,
            Predicate<Entry> enter,
            Set<Attribute<?>> attributes,
            @Nullable Function<Entry, Order> order,
            EntrySink sink) {
        this.shows = shows;
        this.enter = enter;
        this.attributes = attributes;
        this.order = order;
        this.sink = sink;
        classifier = new Classifier(sink::problem);
    }

    void run(Entry root) throws IOException {
        entered.add(root.location());
        try {
            list(root, 0, false);
        } catch (Stop stop) {
            stop.rethrow();
        }
        if (!galleriesLeftOut.isEmpty()) {
            sink.notice(leftOut());
        }
    }

    @Messages({
        "# {0} - a count",
        "# {1} - the first of them",
        "Walk.leftOut={0,choice,1#A gallery was|1<{0} galleries were} left out; open one to see its images: {1}"
    })
    private String leftOut() {
        String names = galleriesLeftOut.stream()
                .limit(MAX_NAMED_IN_NOTICE)
                .map(Locations::display)
                .collect(Collectors.joining(", "));
        return Bundle.Walk_leftOut(
                galleriesLeftOut.size(), galleriesLeftOut.size() > MAX_NAMED_IN_NOTICE ? names + ", …" : names);
    }

    /** @param invited whether the way from the root to this folder leads through a gallery */
    private void list(Entry folder, int depth, boolean invited) throws IOException {
        List<Entry> held = new ArrayList<>();
        IOException failure = null;
        try {
            KeptEntries.list(folder, new Children(folder, held));
        } catch (Stop stop) {
            throw stop;
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException | LinkageError e) {
            failure = PluginCalls.failure(e);
        }
        // What arrived before a failure is still listed. Subfolders wait until their parent's handle is closed.
        for (Entry entry : order == null ? held : order.apply(folder).sort(held)) {
            Cancellation.check();
            if (order != null) {
                deliver(entry);
            }
            if (entry.isFolder()) {
                descend(entry, depth + 1, invited || names(folder, entry));
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Messages({
        "# {0} - depth",
        "# {1} - pages",
        "Walk.endless=the gallery is past the limit of {0} folders deep or {1} pages"
    })
    private void descend(Entry folder, int depth, boolean invited) throws IOException {
        if (folder.isLink() || isBundle(folder) || isSystemFolder(folder) || !enter.test(folder)) {
            return;
        }
        // A file that merely lies in a folder must not make the app contact the hosts that it names.
        if (!invited && (folder.isListOfAddresses() || (folder.hasContent() && usesTheNetwork(folder)))) {
            galleriesLeftOut.add(folder.location());
            return;
        }
        if (!entered.add(folder.location())) {
            return;
        }
        if (folder.isRemote()
                && folder.hasContent()
                && (depth > MAX_REMOTE_DEPTH || ++remoteDocuments > MAX_REMOTE_DOCUMENTS)) {
            throw new Stop(new IOException(Bundle.Walk_endless(MAX_REMOTE_DEPTH, MAX_REMOTE_DOCUMENTS)));
        }
        try {
            list(folder, depth, invited);
        } catch (Stop stop) {
            throw stop;
        } catch (IOException e) {
            Cancellation.check();
            sink.problem(Problem.of(folder, e));
        }
    }

    /** Whether a gallery names the child, as opposed to an archive on the web that holds it. */
    private static boolean names(Entry folder, Entry child) {
        return usesTheNetwork(folder) && !child.location().toString().startsWith(folder.location() + "#");
    }

    /** True of every gallery, also one on this computer. */
    private static boolean usesTheNetwork(Entry folder) {
        return folder.isListOfAddresses() || folder.abilities().lookup(OfflineCopy.class) != null;
    }

    /** A source may show such a name on purpose, as for the tag "#snapshot". */
    private static boolean isSystemFolder(Entry folder) {
        return folder.isHidden() && SystemFolders.isNameOfOne(folder.name());
    }

    private static boolean isBundle(Entry folder) {
        int dot = folder.name().lastIndexOf('.');
        return dot > 0 && BUNDLES.contains(folder.name().substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private void deliver(Entry entry) throws Stop {
        try {
            sink.accept(entry);
        } catch (IOException | RuntimeException e) {
            throw new Stop(e);
        }
    }

    private final class Children implements EntrySink {
        private final Entry parent;
        private final List<Entry> held;

        Children(Entry parent, List<Entry> held) {
            this.parent = parent;
            this.held = held;
        }

        @Override
        public void accept(Entry child) throws IOException {
            Cancellation.check();
            Entry entry = classifier.listed(Classifier.inherit(parent, child));
            if (!shows.test(entry)) {
                sink.leftOut(entry);
                return;
            }
            entry = Attributes.load(entry, attributes, (provider, bug) -> classifier.reportOnce(provider, child, bug));
            if (order != null || entry.isFolder()) {
                held.add(entry);
            }
            if (order == null) {
                deliver(entry);
            }
        }

        @Override
        public void problem(Problem problem) {
            sink.problem(problem);
        }

        @Override
        public void notice(String text) {
            sink.notice(text);
        }
    }

    /** Carries a failure that ends the whole walk past the places that report a folder and go on. */
    private static final class Stop extends IOException {
        Stop(Exception cause) {
            super(cause);
        }

        void rethrow() throws IOException {
            if (getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw getCause() instanceof IOException checked ? checked : this;
        }
    }
}
