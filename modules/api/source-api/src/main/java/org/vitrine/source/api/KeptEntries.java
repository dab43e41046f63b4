package org.vitrine.source.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.storage.OfflineStore;

/** Lets offline copies stand in for remote entries, whatever their source: unchanged files always, the rest in an outage. */
final class KeptEntries {
    private static final OfflineStore STORE = new OfflineStore(OfflineStore.userFolder());

    private KeptEntries() {}

    static Entry resolve(SourceProvider owner, URI location) throws IOException {
        try {
            return owner.resolve(location);
        } catch (IOException e) {
            return entryOf(standIn(location, e));
        }
    }

    @Messages("KeptEntries.offline=The server cannot be reached, so this is an offline copy.")
    static void list(Entry folder, EntrySink sink) throws IOException {
        if (!folder.isRemote() || folder.hasContent()) {
            Classifier.folderOf(folder).list(sink);
            return;
        }
        Counting counted = new Counting(sink);
        try {
            Classifier.folderOf(folder).list(counted);
        } catch (IOException e) {
            if (counted.any) {
                throw e;
            }
            OfflineStore.Kept kept = standIn(folder.location(), e);
            sink.notice(Bundle.KeptEntries_offline());
            for (String child : Files.readAllLines(kept.file())) {
                Optional<OfflineStore.Kept> copy = STORE.find(URI.create(child));
                if (copy.isPresent()) {
                    sink.accept(entryOf(copy.get()));
                }
            }
        }
    }

    /** Empty unless the copy is of the file as it was listed. */
    static Optional<Content> contentOf(Entry file) {
        return STORE.find(file.location())
                .filter(kept -> !kept.receipt().isFolder()
                        && kept.receipt().size() == file.size().orElse(-1)
                        && kept.receipt().modified().equals(file.modified()))
                .map(KeptContent::new);
    }

    /** A server that refuses, or says that the entry has gone, is believed. */
    private static OfflineStore.Kept standIn(URI location, IOException failure) throws IOException {
        if (failure instanceof FileSystemException || Thread.currentThread().isInterrupted()) {
            throw failure;
        }
        return STORE.find(location).orElseThrow(() -> failure);
    }

    private static Entry entryOf(OfflineStore.Kept kept) {
        OfflineStore.Receipt receipt = kept.receipt();
        Entry.Builder entry = Entry.builder(receipt.location(), receipt.name())
                .remote(true)
                .size(receipt.size())
                .modified(receipt.modified().orElse(null));
        return receipt.isFolder()
                ? entry.folder(sink -> Sources.fromOwner(receipt.location())
                                .requireFolder()
                                .list(sink))
                        .build()
                : entry.content(new KeptContent(kept)).build();
    }

    private record KeptContent(OfflineStore.Kept kept) implements Content {
        @Override
        public InputStream openStream() throws IOException {
            return Files.newInputStream(kept.file());
        }

        @Override
        public Optional<Bytes> openBytes() throws IOException {
            return Optional.of(Bytes.of(kept.file()));
        }

        @Override
        public Optional<String> version() {
            return Optional.of(kept.receipt().version()).filter(version -> !version.isEmpty());
        }
    }

    private static final class Counting implements EntrySink {
        private final EntrySink sink;
        private boolean any;

        Counting(EntrySink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(Entry entry) throws IOException {
            any = true;
            sink.accept(entry);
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
}
