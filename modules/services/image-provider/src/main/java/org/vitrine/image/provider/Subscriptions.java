package org.vitrine.image.provider;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.provider.ScheduledJob.Urgency;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.ScreenColours;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Merges what all subscribers want into one schedule, keeps it in memory and open, and tells them of outcomes. */
final class Subscriptions implements Scheduler.Worker {
    private static final Logger LOG = Logger.getLogger(Subscriptions.class.getName());

    private final MemoryCache memory;
    private final OpenImages images;
    private final PictureMaker maker;
    private final Executor threads;
    private final Scheduler scheduler;
    private final Set<Subscriber> subscribers = new LinkedHashSet<>();
    private final Set<Request> unannounced = new HashSet<>();
    private Map<Entry, OpenImages.Lease> viewed = new HashMap<>();

    Subscriptions(MemoryCache memory, OpenImages images, PictureMaker maker, int processors, Executor threads) {
        this.memory = memory;
        this.images = images;
        this.maker = maker;
        this.threads = threads;
        scheduler = new Scheduler(processors, threads, this);
    }

    synchronized Subscription add(Runnable onChange) {
        Subscriber subscriber = new Subscriber(onChange);
        subscribers.add(subscriber);
        return subscriber;
    }

    synchronized boolean isBusy() {
        return !unannounced.isEmpty();
    }

    synchronized void retry(Entry image) {
        scheduler.cancelAll(image);
        memory.forget(image);
        images.forget(image);
        Optional.ofNullable(viewed.remove(image)).ifPresent(OpenImages.Lease::close);
        reschedule();
    }

    @Override
    public void work(Request request, PictureMaker.Gate gate) throws IOException {
        if (memory.get(request).isEmpty()) {
            maker.make(request, gate);
        }
    }

    @Override
    public boolean lookUp(Request request) throws IOException {
        if (request instanceof Request.Thumbnail thumbnail && maker.recall(thumbnail)) {
            return true;
        }
        if (maker.glimpse(request.image())) {
            subscribersOf(request).forEach(Subscriber::tell);
        }
        return false;
    }

    @Override
    public void ended(Request request, @Nullable Throwable failure) {
        if (failure != null) {
            LOG.log(failure instanceof IOException ? Level.FINE : Level.INFO, failure, () -> "No " + request);
            memory.put(request, new Outcome.Failure(Problem.of(request.image(), failure)), Optional.empty());
        }
        if (memory.get(request).orElse(null) instanceof Picture picture) {
            ScreenColours.getDefault().of(picture.image());
        }
        interestedIn(request).forEach(Subscriber::tell);
    }

    private synchronized List<Subscriber> interestedIn(Request request) {
        unannounced.remove(request);
        List<Subscriber> interested = subscribersOf(request);
        if (!interested.isEmpty() && memory.get(request).isEmpty()) {
            // It was dropped between being made and being wanted.
            reschedule();
            return List.of();
        }
        return interested;
    }

    private synchronized List<Subscriber> subscribersOf(Request request) {
        return subscribers.stream()
                .filter(subscriber -> subscriber.all.contains(request))
                .toList();
    }

    private void reschedule() {
        Map<Request, Urgency> missing = new LinkedHashMap<>();
        Map<Entry, OpenImages.Lease> nowViewed = new HashMap<>();
        for (Urgency urgency : List.of(Urgency.VIEWED, Urgency.THUMBNAIL, Urgency.AHEAD)) {
            for (Subscriber subscriber : subscribers) {
                for (Request request : subscriber.requests(urgency)) {
                    if (urgency == Urgency.VIEWED || request instanceof Request.Tile) {
                        nowViewed.computeIfAbsent(request.image(), images::lease);
                    }
                    if (memory.get(request).isEmpty()) {
                        missing.putIfAbsent(request, urgency);
                    } else if (unannounced.contains(request)) {
                        // Another request's decode supplied it, so its own job is dropped and will tell nobody.
                        threads.execute(subscriber::tell);
                    }
                }
            }
        }
        unannounced.clear();
        unannounced.addAll(missing.keySet());
        scheduler.schedule(missing);
        viewed.values().forEach(OpenImages.Lease::close);
        viewed = nowViewed;
    }

    private final class Subscriber implements Subscription {
        private final Runnable onChange;
        private List<Request> visible = List.of();
        private List<Request> ahead = List.of();
        private Set<Request> all = Set.of();

        Subscriber(Runnable onChange) {
            this.onChange = onChange;
        }

        @Override
        public void want(List<? extends Request> newVisible, List<? extends Request> newAhead) {
            synchronized (Subscriptions.this) {
                if (!subscribers.contains(this) || (visible.equals(newVisible) && ahead.equals(newAhead))) {
                    return;
                }
                Set<Request> before = all;
                visible = List.copyOf(newVisible);
                ahead = List.copyOf(newAhead);
                all = new HashSet<>(visible);
                all.addAll(ahead);
                memory.pin(all);
                memory.unpin(before);
                reschedule();
                // An outcome may have arrived between the caller's peek and this call.
                if (all.stream()
                        .anyMatch(request ->
                                !before.contains(request) && memory.get(request).isPresent())) {
                    threads.execute(this::tell);
                }
            }
        }

        @Override
        public void close() {
            synchronized (Subscriptions.this) {
                want(List.of(), List.of());
                subscribers.remove(this);
            }
        }

        List<Request> requests(Urgency urgency) {
            return urgency == Urgency.AHEAD
                    ? ahead
                    : visible.stream()
                            .filter(request -> (request instanceof Request.Thumbnail) == (urgency == Urgency.THUMBNAIL))
                            .toList();
        }

        void tell() {
            try {
                onChange.run();
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A subscriber failed", e);
            }
        }
    }
}
