package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;

/** One change that involves a server, as the journal knows it. */
sealed interface ServerStep extends JournalStep {
    /** What the step makes, moves to or removes. */
    URI location();

    @Override
    default String name() {
        return AnyLocation.nameOf(location());
    }

    @Override
    default String stamp() throws IOException {
        return stampOf(AnyLocation.require(location()));
    }

    /** Without the time, which a server gives anew to what Undo puts back. Bytes are compared before anything goes. */
    static String stampOf(Entry entry) {
        return entry.hasContent() ? Long.toString(entry.size().orElse(-1)) : "folder";
    }

    @Override
    default boolean isReachable() {
        try {
            return AnyLocation.exists(AnyLocation.parentOf(location())) || !LocalPaths.isLocal(location());
        } catch (IOException away) {
            return false;
        }
    }

    /** Empty for a step on this computer alone. */
    static Optional<JournalStep> parse(List<String> words) {
        URI location = URI.create(words.get(1));
        return Optional.ofNullable(
                switch (words.get(0)) {
                    case "upload" -> new Upload(URI.create(words.get(2)), location, words.get(3));
                    case "server-folder" -> new NewFolder(location);
                    case "server-move" -> new Rename(URI.create(words.get(2)), location);
                    case "withdraw" ->
                        new Withdraw(
                                location,
                                words.stream().skip(2).findFirst().map(URI::create),
                                words.stream().skip(3).findFirst().map(Instant::parse));
                    default -> null;
                });
    }

    record Upload(URI origin, URI location, String id) implements ServerStep {
        @Override
        public List<Object> words() {
            return List.of("upload", location.toASCIIString(), origin.toASCIIString(), id);
        }

        /** A file of that name may be someone else's. */
        @Override
        public boolean settle() throws IOException {
            AnyLocation.writerOf(location).discardUnfinished(location, id);
            Optional<Entry> there = AnyLocation.find(location);
            Optional<Entry> original = there.isEmpty() ? Optional.empty() : AnyLocation.find(origin);
            return original.isPresent() && AnyLocation.areTwins(original.get(), there.orElseThrow());
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            catalog.copied(origin, location);
        }
    }

    record NewFolder(URI location) implements ServerStep {
        @Override
        public List<Object> words() {
            return List.of("server-folder", location.toASCIIString());
        }

        @Override
        public String stamp() {
            return "folder";
        }

        @Override
        public boolean settle() throws IOException {
            return AnyLocation.exists(location);
        }

        @Override
        public void finish(Catalog catalog) {}
    }

    record Rename(URI from, URI location) implements ServerStep {
        @Override
        public List<Object> words() {
            return List.of("server-move", location.toASCIIString(), from.toASCIIString());
        }

        @Override
        public boolean settle() throws IOException {
            return !AnyLocation.exists(from) && AnyLocation.exists(location);
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            catalog.moved(from, location);
        }
    }

    /**
     * The removal of an empty folder, or of a file whose twin holds the same bytes. Either may be on this computer.
     *
     * @param modified the file's time, which not every server has kept for its twin
     */
    record Withdraw(URI location, Optional<URI> twin, Optional<Instant> modified) implements ServerStep {
        @Override
        public List<Object> words() {
            List<Object> words = new ArrayList<>(List.of("withdraw", location.toASCIIString()));
            twin.ifPresent(other -> {
                words.add(other.toASCIIString());
                modified.ifPresent(words::add);
            });
            return words;
        }

        @Override
        public String stamp() {
            return "none";
        }

        @Override
        public boolean settle() throws IOException {
            return !AnyLocation.exists(location);
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            if (twin.isPresent()) {
                catalog.forget(location);
            }
        }
    }
}
