package org.vitrine.source.archive;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.LruMap;
import org.vitrine.storage.UserCache;

/**
 * A 7z. Most are solid, so that a member can be reached only through those before it. One reader therefore goes on from
 * where it last stopped, and keeps what it unpacks.
 */
final class SevenZipArchive implements Unpacker {
    private static final RequestProcessor CLOSING = new RequestProcessor("Vitrine 7z closing");
    private static final int IDLE_MILLIS = 5000;
    /** So many members before a wanted one are kept on the way to it, for paging backwards and for parallel thumbnails. */
    private static final int KEPT_BEFORE = 12;

    private static final long LARGEST_KEPT_ON_THE_WAY = 64 << 20;
    private static final long LARGEST_MEMBER = 8L << 30;
    private static final int KEPT_CONFIDENTIAL = 4 * KEPT_BEFORE;

    private final Entry archive;
    private final String cacheKey;
    private final List<CentralDirectory.Item> items = new ArrayList<>();
    private final boolean encrypted;
    private final Map<Integer, Bytes> confidential = Collections.synchronizedMap(new LruMap<>(KEPT_CONFIDENTIAL));
    private final Lock reading = new ReentrantLock();
    private final RequestProcessor.Task closing = CLOSING.create(this::closeIfIdle);
    private volatile Authenticator.@Nullable Secret password;
    private @Nullable Cursor reader;

    private static final class Cursor implements Closeable {
        final Bytes bytes;
        final SevenZFile file;
        final List<SevenZArchiveEntry> entries = new ArrayList<>();
        int next;

        Cursor(Bytes bytes, Authenticator.@Nullable Secret password) throws IOException {
            this.bytes = bytes;
            try {
                file = SevenZFile.builder()
                        .setSeekableByteChannel(bytes.newChannel())
                        .setPassword(password == null ? null : password.value().toCharArray())
                        .setMaxMemoryLimitKiB(MemberStream.MOST_KIBIBYTES)
                        .get();
            } catch (IOException | RuntimeException e) {
                bytes.close();
                throw e;
            }
            file.getEntries().forEach(entries::add);
        }

        Optional<SevenZArchiveEntry> firstWithBytes() {
            return entries.stream().filter(entry -> entry.getSize() > 0).findFirst();
        }

        @Override
        public void close() throws IOException {
            try (bytes) {
                file.close();
            }
        }
    }

    @Messages("SevenZipArchive.secretNames=even its names are encrypted, which is not supported")
    SevenZipArchive(Entry archive, Bytes bytes, Optional<String> version) throws IOException {
        this.archive = archive;
        cacheKey = "7z " + archive.location() + " "
                + version.orElseGet(() -> UUID.randomUUID().toString()) + " ";
        try (Cursor listing = new Cursor(Slice.from(bytes, 0), null)) {
            CentralDirectory.checkCount(listing.entries.size());
            for (SevenZArchiveEntry entry : listing.entries) {
                items.add(Unpacker.item(
                        items.size(),
                        Objects.requireNonNullElse(entry.getName(), ""),
                        entry.getSize(),
                        entry.getHasCrc() ? (int) entry.getCrcValue() : 0,
                        entry.isDirectory(),
                        false,
                        entry.getHasLastModifiedDate()
                                ? entry.getLastModifiedTime().toInstant()
                                : null));
            }
            encrypted = needsPassword(listing);
        } catch (PasswordRequiredException e) {
            throw new IOException(Bundle.SevenZipArchive_secretNames(), e);
        } catch (IOException | RuntimeException e) {
            throw MemberStream.blame(e);
        }
    }

    static boolean isOne(byte[] header) {
        return SevenZFile.matches(header, header.length);
    }

    private static boolean needsPassword(Cursor listing) {
        try {
            Optional<SevenZArchiveEntry> first = listing.firstWithBytes();
            if (first.isPresent()) {
                listing.file.getInputStream(first.get()).read();
            }
            return false;
        } catch (IOException e) {
            // Any other failure is reported when the member is read.
            return e instanceof PasswordRequiredException;
        }
    }

    @Override
    public List<CentralDirectory.Item> items() {
        return items;
    }

    @Override
    public boolean isEncrypted() {
        return encrypted;
    }

    @Override
    public boolean isLocked() {
        return encrypted && password == null;
    }

    @Override
    @Messages("SevenZipArchive.tooLarge=it is larger than the limit of 8 GiB for one unpacked file")
    public InputStream open(Member member) throws IOException {
        if (member.size() > LARGEST_MEMBER) {
            throw new IOException(Bundle.SevenZipArchive_tooLarge());
        }
        int number = (int) member.offset();
        Optional<InputStream> kept = kept(number);
        if (kept.isPresent()) {
            return kept.get();
        }
        Cancellation.lock(reading);
        try {
            kept = kept(number);
            if (kept.isEmpty()) {
                askIfLocked();
                unpackUpTo(number);
            }
            return kept.isPresent() ? kept.get() : kept(number).orElseThrow(DamagedException::cutOff);
        } finally {
            reading.unlock();
            closing.schedule(IDLE_MILLIS);
        }
    }

    private Optional<InputStream> kept(int number) throws IOException {
        if (isSecret()) {
            return Optional.ofNullable(confidential.get(number)).map(Bytes::newStream);
        }
        Optional<Path> file = UserCache.UNPACKED.disk().find(cacheKey + number);
        return file.isPresent() ? Optional.of(Files.newInputStream(file.get())) : Optional.empty();
    }

    private boolean isSecret() {
        return encrypted || archive.isConfidential();
    }

    private void unpackUpTo(int wanted) throws IOException {
        if (reader != null && reader.next > wanted) {
            closeReader();
        }
        try {
            if (reader == null) {
                reader = new Cursor(archive.openBytes(), password);
            }
            Cursor open = reader;
            for (int number = Math.max(open.next, wanted - KEPT_BEFORE); number <= wanted; number++) {
                open.next = number + 1;
                if (number == wanted) {
                    keep(open, number);
                } else if (open.entries.get(number).getSize() <= LARGEST_KEPT_ON_THE_WAY) {
                    keepIfSound(open, number);
                }
            }
        } catch (IOException | RuntimeException e) {
            closeReader();
            throw MemberStream.blame(e);
        }
    }

    private void keepIfSound(Cursor open, int number) throws InterruptedIOException {
        try {
            keep(open, number);
        } catch (IOException | RuntimeException e) {
            Cancellation.check();
            Logger.getLogger(SevenZipArchive.class.getName()).log(Level.FINE, "Reading that member reports this", e);
        }
    }

    private void keep(Cursor open, int number) throws IOException {
        InputStream unpacked = new FilterInputStream(open.file.getInputStream(open.entries.get(number))) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Cancellation.check();
                return in.read(buffer, offset, length);
            }
        };
        if (isSecret()) {
            confidential.put(number, Bytes.confidentialCopyOf(unpacked));
        } else {
            UserCache.UNPACKED.disk().put(cacheKey + number, file -> {
                try (OutputStream out = Files.newOutputStream(file)) {
                    unpacked.transferTo(out);
                }
            });
        }
    }

    private void askIfLocked() throws IOException {
        if (isLocked()) {
            password = PasswordPrompt.askUntilRight(archive.location(), this::ifRight);
        }
    }

    private Optional<Authenticator.Secret> ifRight(Authenticator.Secret typed) throws InterruptedIOException {
        try (Cursor trial = new Cursor(archive.openBytes(), typed)) {
            trial.file.getInputStream(trial.firstWithBytes().orElseThrow()).transferTo(OutputStream.nullOutputStream());
            return Optional.of(typed);
        } catch (IOException | RuntimeException wrong) {
            Cancellation.check();
            return Optional.empty();
        }
    }

    private void closeIfIdle() {
        if (reading.tryLock()) {
            try {
                closeReader();
            } catch (IOException e) {
                Logger.getLogger(SevenZipArchive.class.getName()).log(Level.FINE, "It was only read", e);
            } finally {
                reading.unlock();
            }
        }
    }

    private void closeReader() throws IOException {
        Cursor open = reader;
        reader = null;
        if (open != null) {
            open.close();
        }
    }
}
