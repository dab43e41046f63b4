package org.vitrine.image.provider;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.chunks.MovieLength;
import org.vitrine.containers.embedded.MotionPhoto;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Range;
import org.vitrine.image.provider.api.FinerVersion;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/**
 * The decoders that know one file. A task goes to each in turn until one succeeds. Every thread gets an open image of
 * its own unless the decoder lets them share, so a long scan holds up nothing else.
 */
final class DecoderChain implements Closeable {

    @FunctionalInterface
    interface Task<T> {
        T run(DecodedPage page) throws IOException;
    }

    private static final Logger LOG = Logger.getLogger(DecoderChain.class.getName());
    private static final int HEADER_BYTES = 4096;
    private static final Set<String> MOTION_PHOTO_TYPES = Set.of("image/jpeg", "image/heic");
    private static final Pattern WEB_PAGE =
            Pattern.compile("(?is)\\W*(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype\\s+html|html|head|body)\\b");

    private final Entry entry;
    private final Bytes bytes;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Integer, Range> measuredRanges = new ConcurrentHashMap<>();
    private Optional<Duration> clipLength = Optional.empty();
    private volatile int preferred;

    private DecoderChain(Entry entry, Bytes bytes) {
        this.entry = entry;
        this.bytes = bytes;
    }

    static DecoderChain open(Entry entry, Collection<? extends Decoder> decoders) throws IOException {
        DecoderChain chain = new DecoderChain(entry, entry.openBytes());
        try {
            chain.identify(decoders);
            chain.findClip();
            return chain;
        } catch (IOException | RuntimeException e) {
            chain.close();
            throw e;
        }
    }

    <T> T attempt(int page, Task<T> task) throws IOException {
        IOException best = null;
        int first = preferred;
        for (int i = 0; i < candidates.size(); i++) {
            int position = (first + i) % candidates.size();
            Candidate candidate = candidates.get(position);
            try {
                T result = candidate.run(page, task);
                preferred = position;
                return result;
            } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
                Cancellation.check();
                LOG.log(Level.FINE, e, () -> candidate.decoder.displayName() + " failed on " + entry);
                IOException failure = candidate.explain(e);
                if (best == null || rank(failure) > rank(best)) {
                    best = failure;
                }
            }
        }
        throw Objects.requireNonNull(best);
    }

    /** Only once no task runs. */
    @Override
    public void close() throws IOException {
        candidates.forEach(Candidate::closeAll);
        bytes.close();
    }

    /** What is wrong with the file says more than a decoder's crash, and that more than a library to install. */
    private static int rank(IOException failure) {
        return failure instanceof DecoderUnavailableException ? 0 : failure instanceof Crash ? 1 : 2;
    }

    @Messages({
        "DecoderChain.unknown=not an image format that Vitrine reads",
        "DecoderChain.empty=the file is empty",
        "DecoderChain.webPage=it is an HTML page, not an image"
    })
    private void identify(Collection<? extends Decoder> decoders) throws IOException {
        byte[] header;
        try (InputStream in = Channels.newInputStream(bytes.newChannel())) {
            header = in.readNBytes(HEADER_BYTES);
        }
        if (header.length == 0) {
            throw new IOException(Bundle.DecoderChain_empty());
        }
        for (Decoder decoder : decoders) {
            ImageTypes.identify(decoder, header, entry.extension())
                    .ifPresent(format -> candidates.add(new Candidate(decoder, format)));
        }
        // The other decoders would take a RAW file for a TIFF.
        if (entry.abilities().lookup(FinerVersion.class) != null && !candidates.isEmpty()) {
            candidates.subList(1, candidates.size()).clear();
        }
        if (candidates.isEmpty()) {
            boolean webPage = WEB_PAGE.matcher(new String(header, StandardCharsets.ISO_8859_1))
                    .lookingAt();
            throw new IOException(webPage ? Bundle.DecoderChain_webPage() : Bundle.DecoderChain_unknown());
        }
    }

    private void findClip() throws IOException {
        if (MOTION_PHOTO_TYPES.contains(candidates.get(0).format.contentType())) {
            Optional<Bytes> clip = MotionPhoto.clipIn(bytes, /* searchEnd= */ !entry.isRemote());
            clipLength = clip.isEmpty() ? Optional.empty() : MovieLength.of(clip.get());
        }
    }

    private static void closeQuietly(TiledImage image) {
        try {
            image.close();
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.FINE, "An image that was only read loses nothing", e);
        }
    }

    private static final class Crash extends IOException {
        Crash(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private final class Candidate {
        final Decoder decoder;
        private final ImageFormat format;
        /** The last used is on top, so an animation goes on from the frame before. A shared image stays here. */
        private final Deque<TiledImage> available = new ArrayDeque<>();

        Candidate(Decoder decoder, ImageFormat format) {
            this.decoder = decoder;
            this.format = format;
        }

        <T> T run(int page, Task<T> task) throws IOException {
            TiledImage image = borrow();
            boolean sound = false;
            try {
                T result = task.run(new DecodedPage(image, page, measuredRanges, clipLength));
                if (image.warning().isPresent()) {
                    // A decoder may take an interrupted read for the end of the file.
                    Cancellation.check();
                }
                sound = true;
                return result;
            } finally {
                if (!image.isConcurrent()) {
                    giveBack(image, sound);
                }
            }
        }

        @Messages({
            "# {0} - a format",
            "# {1} - a decoder",
            "DecoderChain.crash=the decoder \"{1}\" failed on this {0} file. See whether another program opens it"
        })
        IOException explain(Throwable failure) {
            if (failure instanceof IOException checked) {
                return checked;
            }
            String cause = Problem.of(entry, failure).cause();
            return failure instanceof OutOfMemoryError || failure instanceof UncheckedIOException
                    ? new IOException(cause, failure)
                    : new Crash(
                            Problem.withDetails(Bundle.DecoderChain_crash(format.name(), decoder.displayName()), cause),
                            failure);
        }

        private TiledImage borrow() throws IOException {
            synchronized (this) {
                if (!available.isEmpty()) {
                    return available.element().isConcurrent() ? available.element() : available.pop();
                }
            }
            TiledImage opened = open();
            if (opened.isConcurrent()) {
                giveBack(opened, true);
            }
            return opened;
        }

        @Messages("DecoderChain.noFiner=the file holds nothing finer than what is shown")
        private TiledImage open() throws IOException {
            FinerVersion wanted = entry.abilities().lookup(FinerVersion.class);
            if (wanted == null) {
                return decoder.open(entry, bytes, format);
            }
            try (TiledImage image = decoder.open(wanted.original(), bytes, format)) {
                if (image instanceof Refinable refinable) {
                    return refinable.finer();
                }
                throw new DecoderUnavailableException(Bundle.DecoderChain_noFiner());
            }
        }

        private void giveBack(TiledImage image, boolean sound) {
            if (sound) {
                synchronized (this) {
                    available.push(image);
                }
            } else {
                closeQuietly(image);
            }
        }

        synchronized void closeAll() {
            available.forEach(DecoderChain::closeQuietly);
            available.clear();
        }
    }
}
