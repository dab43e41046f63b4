package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.LruMap;
import org.vitrine.storage.WholeFileNeededException;

/** A remote file's headers, read through small range requests and kept in memory alone. */
final class SparseBytes implements Bytes {
    private static final int PART = 64 << 10;
    private static final int KEPT_PARTS = 32;

    /** How much is taken from a server that has no ranges, before hanging up. */
    private static final int START_WITHOUT_RANGES = 256 << 10;

    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");

    /** @param ranged false if the server sent the file from its start instead */
    private record Part(ByteBuffer bytes, long fileSize, boolean ranged) {}

    private final Fetcher fetcher;
    private final URI address;
    private final Part first;
    private final Map<Long, Part> later = new LruMap<>(KEPT_PARTS);

    SparseBytes(Fetcher fetcher, URI address) throws IOException {
        this.fetcher = fetcher;
        this.address = address;
        first = fetch(fetcher, address, 0);
    }

    @Override
    public long size() {
        return first.fileSize();
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
        if (position >= size()) {
            return -1;
        }
        long start = position < first.bytes().limit() ? 0 : position - position % PART;
        ByteBuffer part = (position < first.bytes().limit() ? first : laterPart(start)).bytes();
        int offset = (int) (position - start);
        int count = Math.min(target.remaining(), part.limit() - offset);
        if (count < 0 || (count == 0 && target.hasRemaining())) {
            throw new WholeFileNeededException();
        }
        target.put(part.slice(offset, count));
        return count;
    }

    @Override
    public void close() {}

    private Part laterPart(long start) throws IOException {
        Part part = later.get(start);
        if (part == null) {
            part = first.ranged() ? fetch(fetcher, address, start) : first;
            if (!part.ranged()) {
                throw new WholeFileNeededException();
            }
            later.put(start, part);
        }
        return part;
    }

    private static Part fetch(Fetcher fetcher, URI address, long start) throws IOException {
        return fetcher.send(address, RequestTemplate.range(start, start + PART - 1), answer -> {
            Matcher range = RANGE.matcher(answer.header("Content-Range"));
            if (answer.status() != 206) {
                byte[] bytes = answer.readStart(START_WITHOUT_RANGES);
                long size = bytes.length < START_WITHOUT_RANGES ? bytes.length : declaredSize(answer);
                return new Part(ByteBuffer.wrap(bytes), size, false);
            } else if (!range.matches() || Long.parseLong(range.group(1)) != start) {
                throw new WholeFileNeededException();
            }
            return new Part(ByteBuffer.wrap(answer.readStart(PART)), Long.parseLong(range.group(2)), true);
        });
    }

    private static long declaredSize(StreamedResponse answer) {
        String length = answer.header("Content-Length");
        return length.matches("\\d{1,18}") && answer.header("Content-Encoding").isEmpty()
                ? Long.parseLong(length)
                : SizeLimit.DOWNLOAD.bytes();
    }
}
