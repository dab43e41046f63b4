package org.vitrine.files.api;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceWriter;
import org.vitrine.storage.Cancellation;

/** A file on its way to a server. Its stream ends in a failure, never early, if the file is not as long as it was. */
public record EntryUpload(Entry file, URI target, String id, long size, LongConsumer progress)
        implements SourceWriter.Upload {
    /** @param progress hears the count of each run of bytes */
    public static EntryUpload of(Entry file, URI target, String id, LongConsumer progress) throws IOException {
        if (file.size().isPresent()) {
            return new EntryUpload(file, target, id, file.size().getAsLong(), progress);
        }
        try (Bytes bytes = file.openBytes()) {
            return new EntryUpload(file, target, id, bytes.size(), progress);
        }
    }

    @Override
    public Optional<Instant> modified() {
        return file.modified();
    }

    @Override
    public Optional<String> contentType() {
        return file.contentType().filter(type -> !type.endsWith("*"));
    }

    @Override
    @Messages("EntryUpload.changed=it has changed while it was being copied")
    public InputStream openStream() throws IOException {
        return new FilterInputStream(file.openStream()) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Cancellation.check();
                int count = in.read(buffer, offset, length);
                total += Math.max(0, count);
                if (count < 0 ? total != size : total > size) {
                    throw new IOException(Bundle.EntryUpload_changed());
                }
                progress.accept(Math.max(0, count));
                return count;
            }
        };
    }
}
