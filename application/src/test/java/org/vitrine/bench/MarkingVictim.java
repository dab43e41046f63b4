package org.vitrine.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.store.SqliteCatalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Directories;

/**
 * The process that {@link KillBench} kills. Each edit is numbered, and marks the same few images and a new one. It notes
 * how far it is in a mapped file, which outlives it.
 */
public final class MarkingVictim {
    static final int SHARED_IMAGES = 8;

    /** The places in the mapped file, each of a number: the last edit that got so far, and the log's size before it. */
    static final int EDITED = 0;

    static final int COMMITTED = 8;
    static final int ACKNOWLEDGED = 16;
    static final int LOG_BYTES = 24;

    private MarkingVictim() {}

    /** Takes the mapped file, the first edit's number and the count of edits. Writes a byte just before each commit. */
    public static void main(String[] arguments) throws IOException {
        MappedByteBuffer progress = map(Path.of(arguments[0]));
        long first = Long.parseLong(arguments[1]);
        Catalog catalog = new SqliteCatalog();
        catalog.addListener(new Catalog.Listener() {
            @Override
            public void changed(Map<URI, Marks> marks) {
                if (!marks.isEmpty()) {
                    progress.putLong(COMMITTED, progress.getLong(EDITED));
                }
            }
        });
        for (long number = first; number < first + Long.parseLong(arguments[2]); number++) {
            long edit = number;
            AtomicInteger edited = new AtomicInteger();
            catalog.edit(imagesOf(edit), old -> {
                if (edited.incrementAndGet() == SHARED_IMAGES + 1) {
                    progress.putLong(LOG_BYTES, logBytes()).putLong(EDITED, edit);
                    System.out.write('.');
                    System.out.flush();
                }
                return marksOf(edit);
            });
            progress.putLong(ACKNOWLEDGED, edit);
        }
    }

    /** The edit's own image comes last. */
    static List<Entry> imagesOf(long edit) {
        List<Entry> images = new ArrayList<>();
        for (int i = 0; i < SHARED_IMAGES; i++) {
            images.add(image("shared", i));
        }
        images.add(image("own", edit));
        return images;
    }

    static Marks marksOf(long edit) {
        return Marks.NONE
                .withRating(1 + (int) (edit % 5))
                .withTag("edit" + edit)
                .withNote("heron ".repeat(50));
    }

    static Path catalogFile() {
        return Directories.current().data().resolve("catalog/catalog.db");
    }

    static long logBytes() {
        return catalogFile().resolveSibling("catalog.db-wal").toFile().length();
    }

    static MappedByteBuffer map(Path file) throws IOException {
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, LOG_BYTES + Long.BYTES);
        }
    }

    static Entry image(String kind, long number) {
        String name = kind + number + ".jpg";
        return Entry.builder(URI.create("bench:/" + name), name)
                .remote(true)
                .content(InputStream::nullInputStream)
                .build();
    }
}
