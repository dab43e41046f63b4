package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What is stored beside a downloaded file. A header that the server did not send is empty.
 *
 * @param address after redirects
 */
record DownloadRecord(
        URI address, long size, String digest, String etag, String lastModified, String next, CachePolicy policy) {
    /** The policy follows them, except in the receipts of older releases. */
    private static final int LINES = 6;

    /** Empty if the file is damaged. */
    static Optional<DownloadRecord> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            if (lines.size() < LINES) {
                return Optional.empty();
            }
            URI address = new URI(lines.get(0));
            long size = Long.parseLong(lines.get(1));
            return Optional.of(new DownloadRecord(
                    address,
                    size,
                    lines.get(2),
                    lines.get(3),
                    lines.get(4),
                    lines.get(5),
                    CachePolicy.parse(lines.size() > LINES ? lines.get(LINES) : "")));
        } catch (IOException | URISyntaxException | NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                List.of(address.toString(), Long.toString(size), digest, etag, lastModified, next, policy.text()));
    }

    DownloadRecord with(CachePolicy newPolicy) {
        return new DownloadRecord(address, size, digest, etag, lastModified, next, newPolicy);
    }
}
