package org.vitrine.fuzz;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import org.vitrine.source.api.Bytes;

/**
 * A mutant's bytes, with caps on what the thread that made this may spend on them. The caps are counts, so a busy
 * machine changes no result. They suit files of a few kilobytes.
 */
final class MeteredFile implements Bytes {
    static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final long BASE_READS = 20_000;
    private static final long MAX_BYTES_READ = 64 << 20;
    private static final long BASE_ALLOCATION = 16 << 20;

    private final Bytes content;
    private final long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    private long allowedAllocation = BASE_ALLOCATION;
    private long allowedReads = BASE_READS;
    private long reads;
    private long bytesRead;

    MeteredFile(byte[] content) {
        this.content = Bytes.of(content);
    }

    /** Raises the cap on heap for what the parser rightly makes, once it has kept the cap so far. */
    void allowAllocation(long bytes) {
        checkCaps();
        allowedAllocation += bytes;
    }

    void allowReads(long count) {
        allowedReads += count;
    }

    void checkCaps() {
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
        if (reads > allowedReads || bytesRead > MAX_BYTES_READ) {
            throw new Fault(Fault.Kind.WORK, "%,d reads of %,d bytes".formatted(reads, bytesRead));
        }
        if (allocated > allowedAllocation) {
            throw new Fault(Fault.Kind.HEAP, "%,d bytes allocated, of %,d".formatted(allocated, allowedAllocation));
        }
    }

    @Override
    public long size() {
        return content.size();
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        int count = content.read(target, position);
        reads++;
        bytesRead += Math.max(0, count);
        checkCaps();
        return count;
    }

    @Override
    public void close() {}
}
