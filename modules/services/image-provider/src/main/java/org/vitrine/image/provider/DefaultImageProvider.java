package org.vitrine.image.provider;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.SharedImages;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.image.spi.Decoder;
import org.vitrine.processes.CodecFaults;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.UserCache;

/** Puts the queue, the caches and the installed decoders together. */
@ServiceProviders({@ServiceProvider(service = ImageProvider.class), @ServiceProvider(service = SharedImages.class)})
public final class DefaultImageProvider implements ImageProvider {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long MAX_MEMORY_BYTES = 64L << 20;
    /** A result is held as samples and as sRGB, or as stored and upright, with room left to decode. */
    private static final int HEAP_BYTES_PER_RENDERED_PIXEL = 10;

    private final MemoryCache memory;
    private final PictureMaker maker;
    private final Subscriptions subscriptions;

    public DefaultImageProvider() {
        this(
                Lookup.getDefault(),
                new MemoryCache(Math.min(HEAP / 4, MAX_MEMORY_BYTES)),
                new ThumbnailStore(UserCache.THUMBNAILS.disk()),
                new PyramidStore(UserCache.PYRAMIDS.disk(), HEAP * 2 / 5),
                Runtime.getRuntime().availableProcessors());
    }

    DefaultImageProvider(
            Lookup decoders, MemoryCache memory, ThumbnailStore thumbnails, PyramidStore pyramids, int processors) {
        Executor threads = Executors.newCachedThreadPool(DefaultImageProvider::newThread);
        Lookup.Result<Decoder> installed = decoders.lookupResult(Decoder.class);
        OpenImages images = new OpenImages(entry -> new OpenImage(entry, installed, pyramids), threads);
        this.memory = memory;
        maker = new PictureMaker(memory, thumbnails, images);
        subscriptions = new Subscriptions(memory, images, maker, processors, threads);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it: a frame is more urgent than any decode.
    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "Vitrine images");
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        return thread;
    }

    @Override
    public Subscription subscribe(Runnable onChange) {
        return subscriptions.add(onChange);
    }

    @Override
    public Optional<Outcome> peek(Request request) {
        return memory.get(request);
    }

    @Override
    public Optional<Picture> peekWhole(Entry image, int page) {
        return memory.largestWhole(image, page, held -> true);
    }

    @Override
    public void retry(Entry image) {
        CodecFaults.getDefault().pardon(image);
        subscriptions.retry(image);
    }

    @Override
    public boolean isBusy() {
        return subscriptions.isBusy();
    }

    @Override
    public Picture load(Request request) throws IOException {
        Semaphore changes = new Semaphore(0);
        try (Subscription subscription = subscribe(changes::release)) {
            subscription.want(List.of(request), List.of());
            Optional<Outcome> outcome = peek(request);
            while (outcome.isEmpty()) {
                changes.acquire();
                outcome = peek(request);
            }
            if (outcome.get() instanceof Outcome.Failure failure) {
                throw new IOException(failure.problem().cause());
            }
            return (Picture) outcome.get();
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        }
    }

    @Override
    public Description describe(Entry image, int page) throws IOException {
        return maker.describe(image, page);
    }

    @Override
    @Messages({
        "# {0} - width",
        "# {1} - height",
        "DefaultImageProvider.outside=the region does not lie inside its {0,number,0} x {1,number,0} pixels",
        "# {0} - width",
        "# {1} - height",
        "# {2} - megapixels",
        "DefaultImageProvider.tooLarge=a result of {0,number,0} x {1,number,0} pixels is past the limit of {2}"
                + " megapixels that fit into memory; ask for a smaller size or a region"
    })
    public Picture render(Entry image, int page, Region region, Size size) throws IOException {
        Size full = describe(image, page).size();
        if (Math.min(region.x(), region.y()) < 0
                || Math.min(region.width(), region.height()) < 1
                || region.width() > full.width() - region.x()
                || region.height() > full.height() - region.y()) {
            throw new IOException(Bundle.DefaultImageProvider_outside(full.width(), full.height()));
        }
        if (Math.min(size.width(), size.height()) < 1) {
            throw new IllegalArgumentException("An empty size: " + size);
        }
        long maxPixels = Math.min(HEAP / HEAP_BYTES_PER_RENDERED_PIXEL, Integer.MAX_VALUE / 2);
        if (size.area() > maxPixels) {
            throw new IOException(
                    Bundle.DefaultImageProvider_tooLarge(size.width(), size.height(), maxPixels / 1_000_000));
        }
        return maker.render(image, page, FractionalRectangle.of(region, 0), size);
    }
}
