package org.vitrine.catalog.db;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.sqlite.ProcessLock;

/**
 * The number of the last commit that only the write-ahead log holds. SQLite takes a damaged log for an unfinished write
 * and drops the rest of it in silence; this tells the two apart. It is written after the commit, so it may lag behind
 * the log but is never ahead of it, and needs no sync. Used under the {@link ProcessLock}.
 */
record LogReceipt(Path file) {
    static final long NONE = 0;
    private static final Logger LOG = Logger.getLogger(LogReceipt.class.getName());
    private static final int BYTES = 2 * Long.BYTES;

    long read() throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != BYTES) {
            return NONE;
        }
        ByteBuffer content = ByteBuffer.wrap(Files.readAllBytes(file));
        long commit = content.getLong();
        return content.getLong() == ~commit ? commit : NONE;
    }

    void write(long commit) {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(
                    ByteBuffer.allocate(BYTES).putLong(commit).putLong(~commit).array());
        } catch (IOException e) {
            LOG.log(Level.FINE, "The commit stands without its receipt", e);
        }
    }

    void clear() throws IOException {
        Files.deleteIfExists(file);
    }
}
