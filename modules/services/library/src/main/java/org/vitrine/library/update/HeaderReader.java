package org.vitrine.library.update;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.image.api.SharedImages;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.library.index.PictureReading;
import org.vitrine.metadata.api.HeaderContent;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.places.Gazetteer;
import org.vitrine.places.Place;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.WholeFileNeededException;

/** Learns what the index holds of a file, from its headers. For any thread. */
record HeaderReader(boolean mayDownload) {
    private static final Logger LOG = Logger.getLogger(HeaderReader.class.getName());

    private record Headers(MetadataReader.Facts facts, Optional<Size> size) {
        static final Headers NONE = new Headers(MetadataReader.Facts.NONE, Optional.empty());
    }

    PictureReading read(ReadingQueue.Item item) throws InterruptedIOException {
        Entry file = item.file();
        if (file.isConfidential()) {
            return PictureReading.listed(file, PictureReading.State.READ, "");
        }
        try {
            return reading(
                    file,
                    PictureReading.State.READ,
                    file.isRemote() ? fromServer(file) : headersOf(file, item.mayHaveSidecars()),
                    item.version(),
                    "");
        } catch (WholeFileNeededException e) {
            return withoutHeaders(file, PictureReading.State.AWAITING_DOWNLOAD, "");
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            Cancellation.check();
            boolean mayPass = file.isRemote() || e instanceof FileSystemException;
            return withoutHeaders(
                    file,
                    mayPass ? PictureReading.State.UNREACHED : PictureReading.State.UNREADABLE,
                    Problem.of(file, e).cause());
        }
    }

    private Headers fromServer(Entry file) throws IOException {
        HeaderContent sparse = new HeaderContent(file);
        try {
            Headers headers = headersOf(sparse.entry(), false);
            if (sparse.failure().isEmpty()
                    || (headers.size().isPresent() && headers.facts().clock().isPresent())) {
                return headers;
            }
        } catch (IOException e) {
            if (sparse.failure().isEmpty()) {
                throw e;
            }
        } finally {
            sparse.release();
        }
        IOException failure = sparse.failure().orElseThrow();
        if (failure instanceof WholeFileNeededException && mayDownload) {
            return headersOf(file, false);
        }
        throw failure;
    }

    /** A file is unreadable only if it has neither metadata nor a picture that could be found. */
    private static Headers headersOf(Entry file, boolean mayHaveSidecars) throws IOException {
        MetadataReader.Facts facts = MetadataReader.Facts.NONE;
        try {
            facts = MetadataReader.getDefault().facts(file, mayHaveSidecars);
        } catch (FileSystemException e) {
            throw e;
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "The picture may be sound all the same", e);
        }
        try {
            return new Headers(facts, facts.size().isPresent() ? facts.size() : Optional.of(sizeOf(file)));
        } catch (DecoderUnavailableException e) {
            return new Headers(facts, Optional.empty());
        } catch (IOException e) {
            Cancellation.check();
            if (facts.clock().isEmpty() && facts.camera().isEmpty()) {
                throw e;
            }
            return new Headers(facts, Optional.empty());
        }
    }

    private static Size sizeOf(Entry file) throws IOException {
        return SharedImages.getDefault().sizeOf(file, 0);
    }

    private static PictureReading withoutHeaders(Entry file, PictureReading.State state, String problem)
            throws InterruptedIOException {
        return reading(file, state, Headers.NONE, "", problem);
    }

    private static PictureReading reading(
            Entry file, PictureReading.State state, Headers headers, String version, String problem)
            throws InterruptedIOException {
        return new PictureReading(
                file,
                state,
                headers.facts(),
                headers.size(),
                headers.facts().position().flatMap(HeaderReader::placeAt),
                descriptionOf(file),
                version,
                thumbnailOf(file),
                problem);
    }

    private static Optional<Place> placeAt(MetadataReader.Position position) {
        try {
            return Math.abs(position.latitude()) > 90
                    ? Optional.empty()
                    : Gazetteer.get().placeAt(position.latitude(), position.longitude());
        } catch (IOException e) {
            LOG.log(Level.INFO, "The place names cannot be read", e);
            return Optional.empty();
        }
    }

    /** What a gallery or a plugin says of it. */
    private static String descriptionOf(Entry file) throws InterruptedIOException {
        Optional<Attribute<?>> description = Attributes.byId("description");
        return description.isEmpty() ? "" : description.get().text(Attributes.load(file, List.of(description.get())));
    }

    private static String thumbnailOf(Entry file) {
        OwnThumbnail own = file.isRemote() ? file.abilities().lookup(OwnThumbnail.class) : null;
        try {
            return own == null ? "" : own.thumbnail().location().toString();
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "The image itself stands in for its thumbnail", e);
            return "";
        }
    }
}
