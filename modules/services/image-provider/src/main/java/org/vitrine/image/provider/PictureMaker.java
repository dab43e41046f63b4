package org.vitrine.image.provider;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.Cancellation;

/** Answers a request from the cheapest place: memory, then the disk cache, then a decoder. Blocks. */
final class PictureMaker {

    /** Stands between fetching an image and decoding it. */
    @FunctionalInterface
    interface Gate {
        void pass() throws InterruptedIOException;
    }

    private static final Logger LOG = Logger.getLogger(PictureMaker.class.getName());
    /** A page up to this size is decoded whole, once, for everything that shows it. */
    private static final long SMALL_PIXELS = 1_100_000;
    /** Reducing a reduction by less than this would show as softness. */
    private static final double MIN_SECOND_REDUCTION = 1.5;

    private static final int MAX_LEVEL = 31;

    private final MemoryCache memory;
    private final ThumbnailStore thumbnails;
    private final OpenImages images;

    PictureMaker(MemoryCache memory, ThumbnailStore thumbnails, OpenImages images) {
        this.memory = memory;
        this.thumbnails = thumbnails;
        this.images = images;
    }

    /** Leaves the picture in memory. */
    void make(Request request, Gate gate) throws IOException {
        if (request instanceof Request.Thumbnail thumbnail) {
            makeThumbnail(thumbnail, gate);
        } else if (request instanceof Request.Overview overview) {
            makeOverview(overview, gate);
        } else {
            memory.put(request, tile((Request.Tile) request, gate), Optional.empty());
        }
    }

    /** Brings a thumbnail from the disk cache into memory, if it is there. */
    boolean recall(Request.Thumbnail request) throws IOException {
        Entry image = request.image();
        if (image.abilities().lookup(OwnThumbnail.class) != null) {
            return false;
        }
        Optional<String> version = image.version();
        Optional<Picture> kept = version.flatMap(text -> thumbnails.find(image, text, request.side()));
        kept.ifPresent(thumbnail -> memory.put(request, thumbnail, version));
        return kept.isPresent();
    }

    /** Brings a photo's embedded thumbnail into memory. Not from an archive or a server, where opening is the cost. */
    boolean glimpse(Entry image) {
        if (image.isRemote()
                || image.location().getRawFragment() != null
                || !image.contentType().equals(Optional.of("image/jpeg"))
                || memory.largestWhole(image, 0, held -> true).isPresent()) {
            return false;
        }
        try (OpenImages.Lease lease = images.lease(image)) {
            Optional<Picture> glimpse = lease.image().decoders().attempt(0, DecodedPage::glimpse);
            // Under a side that nothing asks for, it is found only as the best picture so far.
            glimpse.ifPresent(picture -> memory.put(new Request.Thumbnail(image, 0), picture, Optional.empty()));
            return glimpse.isPresent();
        } catch (IOException e) {
            LOG.log(Level.FINE, "Making the thumbnail will report this", e);
            return false;
        }
    }

    Description describe(Entry image, int page) throws IOException {
        Optional<Description> known = memory.largestWhole(image, page, held -> true)
                .map(Picture::description)
                .filter(description -> !description.standIn());
        if (known.isPresent()) {
            return known.get();
        }
        try (OpenImages.Lease lease = images.lease(image)) {
            images.linger(image);
            return lease.image().describe(page);
        }
    }

    Picture render(Entry image, int page, FractionalRectangle window, Size size) throws IOException {
        Optional<Picture> full = fullSize(image, page);
        if (full.isPresent()) {
            return DerivedPictures.part(full.get(), window, size);
        }
        try (OpenImages.Lease lease = images.lease(image)) {
            return lease.image().picture(page, window, size);
        }
    }

    private void makeThumbnail(Request.Thumbnail request, Gate gate) throws IOException {
        Entry image = request.image();
        OwnThumbnail own = image.abilities().lookup(OwnThumbnail.class);
        if (own != null && sharpEnough(request, held -> true).isEmpty()) {
            try {
                Request.Thumbnail ofOwn = new Request.Thumbnail(own.thumbnail(), request.side());
                Picture standIn = thumbnail(ofOwn, ofOwn.image().version(), gate);
                memory.put(request, DerivedPictures.standIn(standIn), Optional.empty());
                return;
            } catch (IOException | RuntimeException e) {
                Cancellation.check();
                LOG.log(Level.FINE, "The image itself stands in for its thumbnail", e);
            }
        }
        Optional<String> version = image.version();
        memory.put(request, thumbnail(request, version, gate), version);
    }

    private Picture thumbnail(Request.Thumbnail request, Optional<String> version, Gate gate) throws IOException {
        Entry image = request.image();
        Optional<Picture> kept = version.flatMap(text -> thumbnails.find(image, text, request.side()));
        if (kept.isPresent()) {
            return kept.get();
        }
        // A picture of a file that has changed since must not go to disk as the new file's.
        Source inMemory = () ->
                sharpEnough(request, held -> image.isRemote() || held.version().equals(version));
        Size bounds = new Size(request.side(), request.side());
        Picture whole = whole(new Request.Overview(image, 0, bounds), version, gate, inMemory, picture -> {});
        Picture thumbnail =
                DerivedPictures.thumbnail(whole, whole.description().size().fitInto(bounds));
        if (version.isPresent() && thumbnail.warning().isEmpty()) {
            thumbnails.store(image, version.get(), request.side(), thumbnail);
        }
        return thumbnail;
    }

    private Optional<Picture> sharpEnough(Request.Thumbnail request, Predicate<MemoryCache.Held> test) {
        return memory.largestWhole(request.image(), 0, test)
                .filter(whole -> !whole.description().standIn())
                .filter(whole -> DerivedPictures.isFullSize(whole)
                        || Math.max(whole.pixels().width(), whole.pixels().height()) >= request.side());
    }

    private void makeOverview(Request.Overview request, Gate gate) throws IOException {
        Optional<String> version = localVersion(request.image());
        Source inMemory = () -> largestOverview(request.image(), request.page()).filter(whole -> {
            Size size = whole.description().size().fitInto(request.bounds());
            return DerivedPictures.isFullSize(whole)
                    || whole.pixels().size().equals(size)
                    || whole.pixels().size().area() >= size.area() * MIN_SECOND_REDUCTION * MIN_SECOND_REDUCTION;
        });
        Picture whole = whole(request, version, gate, inMemory, decoded -> memory.put(request, decoded, version));
        Size size = whole.description().size().fitInto(request.bounds());
        memory.put(
                request,
                DerivedPictures.part(
                        whole, FractionalRectangle.of(whole.pixels().size()), size),
                version);
    }

    @FunctionalInterface
    private interface Source {
        Optional<Picture> find();
    }

    /**
     * A picture of the whole page that is at least as large as the overview.
     *
     * @param keep gets one that was decoded at exactly that size, before another thread looks for it
     */
    private Picture whole(
            Request.Overview overview, Optional<String> version, Gate gate, Source inMemory, Consumer<Picture> keep)
            throws IOException {
        Optional<Picture> held = inMemory.find();
        if (held.isPresent()) {
            return held.get();
        }
        try (OpenImages.Lease lease = images.lease(overview.image())) {
            OpenImage open = lease.image();
            open.decoders();
            gate.pass();
            Cancellation.lock(open.wholeLock);
            try {
                held = inMemory.find();
                if (held.isPresent()) {
                    return held.get();
                }
                Size full = open.describe(overview.page()).size();
                Size size = full.area() <= SMALL_PIXELS ? full : full.fitInto(overview.bounds());
                Picture decoded = open.picture(overview.page(), FractionalRectangle.of(full), size);
                if (size.equals(full)) {
                    memory.put(new Request.Overview(overview.image(), overview.page(), full), decoded, version);
                } else {
                    keep.accept(decoded);
                }
                return decoded;
            } finally {
                open.wholeLock.unlock();
            }
        }
    }

    private Picture tile(Request.Tile tile, Gate gate) throws IOException {
        Entry image = tile.image();
        Optional<Picture> full = fullSize(image, tile.page());
        if (full.isPresent()) {
            Region region = regionOf(tile, full.get().description().size());
            return DerivedPictures.part(full.get(), FractionalRectangle.of(region, tile.level()), region.size());
        }
        try (OpenImages.Lease lease = images.lease(image)) {
            images.linger(image);
            Size size = lease.image().describe(tile.page()).size();
            Region region = regionOf(tile, size);
            FractionalRectangle window = FractionalRectangle.of(region, tile.level());
            if (size.area() > SMALL_PIXELS) {
                gate.pass();
                return lease.image().tile(tile.page(), window, region.size());
            }
            Request.Overview all = new Request.Overview(image, tile.page(), size);
            Picture whole = whole(all, localVersion(image), gate, () -> fullSize(image, tile.page()), picture -> {});
            return DerivedPictures.part(whole, window, region.size());
        }
    }

    @Messages("PictureMaker.noTile=the tile lies outside the image")
    private static Region regionOf(Request.Tile tile, Size full) throws IOException {
        Size level = Request.Tile.levelSize(full, tile.level());
        if (tile.level() < 0
                || tile.level() > MAX_LEVEL
                || Math.min(tile.column(), tile.row()) < 0
                || tile.column() > (level.width() - 1) / Request.Tile.SIDE
                || tile.row() > (level.height() - 1) / Request.Tile.SIDE) {
            throw new IOException(Bundle.PictureMaker_noTile());
        }
        return tile.region(full);
    }

    /** A server is not asked, since that would add a round trip to every page turn. */
    private static Optional<String> localVersion(Entry image) throws IOException {
        return image.isRemote() ? Optional.empty() : image.version();
    }

    private Optional<Picture> largestOverview(Entry image, int page) {
        return memory.largestWhole(image, page, held -> held.request() instanceof Request.Overview);
    }

    private Optional<Picture> fullSize(Entry image, int page) {
        return largestOverview(image, page).filter(DerivedPictures::isFullSize);
    }
}
