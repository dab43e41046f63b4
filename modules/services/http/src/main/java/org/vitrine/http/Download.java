package org.vitrine.http;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** A whole file on disk, with what its server said of it. */
public final class Download {
    private final Path file;
    private final DownloadRecord receipt;
    private final boolean offline;

    Download(Path file, DownloadRecord receipt, boolean offline) {
        this.file = file;
        this.receipt = receipt;
        this.offline = offline;
    }

    /** To be opened at once, since the cache may drop it later. */
    public Path file() {
        return file;
    }

    /** The address after redirects, which relative references start from. */
    public URI address() {
        return receipt.address();
    }

    public long size() {
        return receipt.size();
    }

    /** Changes when the bytes do. */
    public String digest() {
        return receipt.digest();
    }

    public Optional<Instant> modified() {
        return Headers.date(receipt.lastModified());
    }

    /** The reference that a {@code Link} header gives for the next page. */
    public Optional<String> next() {
        return Optional.of(receipt.next()).filter(next -> !next.isEmpty());
    }

    /** Whether this is an earlier copy, since the server could not be reached. */
    public boolean isOffline() {
        return offline;
    }

    DownloadRecord receipt() {
        return receipt;
    }

    Download offline(boolean value) {
        return new Download(file, receipt, value);
    }
}
