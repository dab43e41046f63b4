package org.vitrine.metadata.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.StreamStart;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;
import org.vitrine.storage.WholeFileNeededException;

/** A remote file for one reader of its headers. It refuses to fetch more than headers take, and remembers that it did. */
public final class HeaderContent implements Content {
    private static final int MOST_BYTES = 8 << 20;

    private final Entry file;
    private @Nullable Bytes opened;
    private long bytesRead;
    private volatile @Nullable IOException failure;

    public HeaderContent(Entry file) {
        this.file = file;
    }

    /** Unequal to the file's own entry, so that the image provider never gives the viewer this one's bytes. */
    public Entry entry() {
        return Entry.builder(file.location(), file.name())
                .contentType(file.contentType().orElse(null))
                .size(file.size().orElse(-1))
                .modified(Instant.MIN)
                .remote(true)
                .content(this)
                .build();
    }

    /** What went wrong in fetching. Readers of metadata take that for the end of the file, and say nothing. */
    public Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public InputStream openStream() throws IOException {
        return view().newStream();
    }

    @Override
    public Optional<Bytes> openBytes() throws IOException {
        return Optional.of(view());
    }

    public synchronized void release() throws IOException {
        if (opened != null) {
            opened.close();
        }
    }

    private synchronized Bytes source() throws IOException {
        if (opened == null) {
            try {
                Optional<Bytes> sparse = file.openSparseBytes();
                opened = sparse.isPresent()
                        ? sparse.get()
                        : new StreamStart(file.openStream(), file.size().orElse(Long.MAX_VALUE), MOST_BYTES);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
        return opened;
    }

    private synchronized int read(ByteBuffer target, long position) throws IOException {
        try {
            Bytes source = source();
            if (bytesRead > MOST_BYTES || (source instanceof StreamStart && position >= MOST_BYTES)) {
                throw new WholeFileNeededException();
            }
            int count = source.read(target, position);
            bytesRead += Math.max(0, count);
            return count;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    private Bytes view() throws IOException {
        long size = source().size();
        return new Bytes() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public int read(ByteBuffer target, long position) throws IOException {
                return HeaderContent.this.read(target, position);
            }

            @Override
            public void close() {}
        };
    }
}
