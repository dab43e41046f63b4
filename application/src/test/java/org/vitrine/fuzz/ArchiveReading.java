package org.vitrine.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.Lookups;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.archive.ArchiveSource;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.Folder;

/** Lists a zip and unpacks all of it. What a picture is to a decoder, an entry of the declared size is here. */
final class ArchiveReading implements FuzzTarget.Parser {
    /** The tables for the largest block of bzip2. */
    private static final int BYTES_PER_ENTRY = 6 << 20;

    private static final Authenticator USER =
            (realm, kind, refused) -> Optional.of(new Authenticator.Secret("", "secret"));

    @Override
    public void read(String name, MeteredFile file) throws IOException {
        Entry archive = Entry.builder(URI.create("memory:/" + name), name)
                .content(new Content() {
                    @Override
                    public InputStream openStream() {
                        return file.newStream();
                    }

                    @Override
                    public Optional<Bytes> openBytes() {
                        return Optional.of(file);
                    }
                })
                .build();
        try {
            Lookups.executeWith(Lookups.singleton(USER), () -> unpackAll(new ArchiveSource().mount(archive), file));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void unpackAll(Entry archive, MeteredFile file) {
        try {
            List<Entry> entries = new ArrayList<>(List.of(archive));
            IOException refusal = new IOException("no entry is left");
            boolean any = false;
            for (int i = 0; i < entries.size(); i++) {
                Entry entry = entries.get(i);
                if (entry.isFolder()) {
                    unguarded(entry, "folder", Folder.class).list(entries::add);
                    continue;
                }
                try {
                    unpack(entry, file);
                    any = true;
                } catch (IOException e) {
                    Fuzzer.requireMessage(e);
                    refusal = e;
                }
            }
            if (!any) {
                throw refusal;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void unpack(Entry entry, MeteredFile file) throws IOException {
        file.allowAllocation(BYTES_PER_ENTRY);
        Content content = unguarded(entry, "content", Content.class);
        try (InputStream in = content.openStream()) {
            requireSize(entry, in);
        }
        Optional<Bytes> stored = content.openBytes();
        if (stored.isPresent()) {
            try (Bytes bytes = stored.get()) {
                requireSize(entry, bytes.newStream());
            }
        }
    }

    private static void requireSize(Entry entry, InputStream in) throws IOException {
        long size = in.transferTo(OutputStream.nullOutputStream());
        if (size != entry.size().orElse(-1)) {
            throw new Fault(Fault.Kind.WRONG_PICTURE, size + " bytes of " + entry.size());
        }
    }

    /** An entry's own methods turn any crash of its source into a message. */
    private static <T> T unguarded(Entry entry, String part, Class<T> type) {
        try {
            Field field = Entry.class.getDeclaredField(part);
            field.setAccessible(true);
            return type.cast(field.get(entry));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part, e);
        }
    }
}
