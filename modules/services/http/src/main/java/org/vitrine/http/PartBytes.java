package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/** One version of a remote file, read through range requests whose answers stay in the cache. */
final class PartBytes implements Bytes {
    /** A photograph is read to its end anyway, and one request is quicker than several. */
    private static final long WHOLE_UP_TO = 8L << 20;

    private static final long PART = 1L << 20;

    private final Fetcher fetcher;
    private final URI address;
    private final long size;
    private final String version;
    private final URI wholeKey;
    private final AtomicReference<String> redirectedVersion = new AtomicReference<>("");
    private final Map<Long, Download> parts = new ConcurrentHashMap<>();

    PartBytes(Fetcher fetcher, URI address, long size, String version) {
        this.fetcher = fetcher;
        this.address = address;
        this.size = size;
        this.version = version;
        wholeKey = RequestTemplate.key(address, size + " " + version);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        if (position >= size) {
            return -1;
        }
        long start = size <= WHOLE_UP_TO ? 0 : position - position % PART;
        Download part = parts.get(start);
        if (part == null || !Files.exists(part.file())) {
            part = fetch(start);
            parts.put(start, part);
        }
        try (FileChannel file = FileChannel.open(part.file())) {
            return file.read(target, part.size() == size ? position : position - start);
        }
    }

    @Override
    public void close() {}

    private Download fetch(long start) throws IOException {
        Optional<Download> whole = fetcher.stored(wholeKey);
        if (whole.isPresent()) {
            return whole.get();
        } else if (size <= WHOLE_UP_TO) {
            return fetcher.unchanging(
                    wholeKey, address, RequestTemplate.GET, store -> answer -> store(answer, store, wholeKey, size));
        }
        long length = Math.min(PART, size - start);
        URI key = RequestTemplate.key(address, size + " " + version + " " + start);
        return fetcher.unchanging(key, address, RequestTemplate.range(start, start + length - 1), store -> answer -> {
            if (answer.status() != 206) {
                // A server without ranges sends everything.
                SizeLimit.DOWNLOAD.check(size);
                return store(answer, store, wholeKey, size);
            }
            if (!answer.header("Content-Range").equals("bytes " + start + "-" + (start + length - 1) + "/" + size)
                    || isOtherVersion(answer)) {
                throw new IOException(Bundle.PartBytes_changed());
            }
            return store(answer, store, key, length);
        });
    }

    /**
     * Parts of two versions must never be joined. Only two strong entity tags can be compared, and the storage behind a
     * redirect has tags of its own, which must agree with each other.
     */
    private boolean isOtherVersion(StreamedResponse answer) {
        String etag = answer.header("ETag");
        String expected = answer.address().equals(address)
                ? version
                : redirectedVersion.updateAndGet(first -> first.isEmpty() ? etag : first);
        return expected.startsWith("\"") && etag.startsWith("\"") && !etag.equals(expected);
    }

    @Messages("PartBytes.changed=it has changed on the server since it was listed")
    private static Download store(StreamedResponse answer, DownloadStore store, URI key, long length)
            throws IOException {
        return store.put(key, file -> {
            DownloadRecord receipt = answer.save(file, new SizeLimit(length, Bundle.PartBytes_changed()));
            if (receipt.size() != length) {
                throw new IOException(Bundle.PartBytes_changed());
            }
            return receipt;
        });
    }
}
