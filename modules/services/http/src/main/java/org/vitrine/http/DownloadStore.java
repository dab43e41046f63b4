package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.OfflineStore;

/** Downloads on disk, by address. */
final class DownloadStore {

    /** Writes a download and says what it is. */
    @FunctionalInterface
    interface Writer {
        DownloadRecord write(Path file) throws IOException;
    }

    private final DiskCache files;

    DownloadStore(DiskCache files) {
        this.files = files;
    }

    Optional<Download> find(URI address) {
        return files.find(OfflineStore.receiptKey(address.toString()))
                .flatMap(DownloadRecord::read)
                .flatMap(receipt -> files.find(address.toString())
                        .filter(file -> file.toFile().length() == receipt.size())
                        .map(file -> new Download(file, receipt, false)));
    }

    /** A writer that fails leaves the earlier download as it was. */
    @Messages({"# {0} - a path and what is wrong", "DownloadStore.unwritable=the download cannot be stored in {0}"})
    Download put(URI address, Writer writer) throws IOException {
        try {
            return store(address, writer);
        } catch (FileSystemException e) {
            throw new IOException(
                    Bundle.DownloadStore_unwritable(
                            Problem.of(String.valueOf(e.getFile()), e).message()),
                    e);
        }
    }

    private Download store(URI address, Writer writer) throws IOException {
        AtomicReference<DownloadRecord> written = new AtomicReference<>();
        Path file = files.put(address.toString(), partial -> written.set(writer.write(partial)));
        DownloadRecord receipt = Objects.requireNonNull(written.get());
        files.put(OfflineStore.receiptKey(address.toString()), receipt::write);
        return new Download(file, receipt, false);
    }

    /** Notes what the server said when it confirmed a download. */
    Download confirm(URI address, Download earlier, CachePolicy policy) throws IOException {
        if (policy.equals(CachePolicy.UNSTATED)
                || policy.equals(earlier.receipt().policy())) {
            return earlier;
        }
        DownloadRecord receipt = earlier.receipt().with(policy);
        files.put(OfflineStore.receiptKey(address.toString()), receipt::write);
        return new Download(earlier.file(), receipt, false);
    }

    void remove(URI address) throws IOException {
        files.remove(OfflineStore.receiptKey(address.toString()));
        files.remove(address.toString());
    }

    /** Those that there are of a download and its receipt. */
    Stream<Path> filesOf(String address) {
        return Stream.of(address, OfflineStore.receiptKey(address)).flatMap(key -> files.find(key).stream());
    }
}
