package org.vitrine.viewer.canvas;

import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.ImageRotations;

/** Asks the provider for what the view needs and for its neighbours, and for nothing else. */
final class PictureFeed {
    /** While the window is being resized, the old overview is stretched rather than a new one decoded at each step. */
    private static final int RESIZE_SETTLE_MILLIS = 120;

    private static final int HELD_KEY_MILLIS = 50;

    private final ImageProvider provider = ImageProvider.getDefault();
    private final ViewState state;
    private final Runnable onArrival;
    private final AtomicBoolean arrivalPending = new AtomicBoolean();
    private final Subscription subscription = provider.subscribe(this::arrived);
    private final Timer resizing = new Timer(RESIZE_SETTLE_MILLIS, event -> resized());
    private final RapidChangeDetector paging = new RapidChangeDetector(HELD_KEY_MILLIS, this::update);
    private final RapidChangeDetector zooming;
    private final RotationFeed rotations;
    private final FinerFeed finer;
    private Size canvas = new Size(1, 1);
    private Size bounds = canvas;
    private boolean active;

    PictureFeed(ViewState state, RapidChangeDetector zooming, Runnable onArrival) {
        this.state = state;
        this.zooming = zooming;
        this.onArrival = onArrival;
        rotations = new RotationFeed(state, this::update);
        finer = new FinerFeed(state);
        resizing.setRepeats(false);
    }

    void followRotations(ImageRotations source) {
        rotations.follow(source);
    }

    void setActive(boolean isActive) {
        active = isActive;
        update();
    }

    Optional<Picture> peek(Request request) {
        return provider.peek(request).filter(Picture.class::isInstance).map(Picture.class::cast);
    }

    /** Brings the requests in line with the state, and the state in line with what has arrived. */
    void update() {
        boolean mayShow = rotations.update();
        finer.update();
        Entry image = state.image().orElse(null);
        if (image == null || !active || state.canvas().area() == 1) {
            subscription.want(List.of(), List.of());
            return;
        }
        followCanvas();
        Request overview = new Request.Overview(image, state.page(), bounds);
        List<Request.Tile> tiles = visibleTiles(image);
        want(overview, tiles);
        if (!mayShow) {
            return;
        }
        Outcome outcome = provider.peek(overview).orElse(null);
        Picture best = outcome instanceof Picture picture
                ? picture
                : provider.peekWhole(image, state.page()).orElse(null);
        Problem detailFailure = tiles.stream()
                .map(tile -> problemOf(provider.peek(tile).orElse(null)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        state.loaded(best, outcome instanceof Picture, problemOf(outcome), detailFailure);
        boolean finerArrived = !tiles.isEmpty()
                && tiles.stream()
                        .allMatch(tile ->
                                !tile.image().equals(image) && peek(tile).isPresent());
        state.setFiner(state.finer().withOnScreen(finerArrived));
    }

    FinerFeed.TileSource tileSource(Entry image, Viewport view) {
        return finer.sourceFor(image, view);
    }

    /** While keys or the wheel set the pace, decoding is asked for as prefetch, which leaves painting a processor. */
    private void want(Request overview, List<Request.Tile> tiles) {
        Entry image = overview.image();
        if (paging.isOnAt(image)) {
            subscription.want(
                    thumbnailsOf(Stream.concat(Stream.of(image), state.neighbours().stream())),
                    image.isRemote() ? List.of() : List.of(overview));
            return;
        }
        List<Request> visible = new ArrayList<>(List.of(overview));
        List<Request> ahead = ahead(image);
        if (isZooming()) {
            ahead.addAll(0, tiles);
        } else {
            visible.addAll(tiles);
        }
        if (state.whole().isEmpty() && state.page() == 0) {
            // A stored thumbnail is there long before the decode, and keeps up with a key that is held down.
            visible.add(new Request.Thumbnail(image, Request.Thumbnail.SMALL));
        }
        subscription.want(visible, ahead);
    }

    /** Whether the whole picture has too few pixels for the zoom. */
    boolean needsTiles() {
        return state.viewport().filter(view -> !view.isFit()).isPresent()
                && state.whole()
                        .filter(whole -> !whole.pixels()
                                .size()
                                .equals(whole.description().size()))
                        .isPresent();
    }

    private boolean isZooming() {
        return state.viewport().filter(view -> zooming.isOnAt(view.scale())).isPresent();
    }

    private void followCanvas() {
        Size wanted = state.overviewBounds();
        if (!state.isSharp() && !resizing.isRunning()) {
            canvas = state.canvas();
            bounds = wanted;
        } else if (!wanted.equals(bounds) && (!resizing.isRunning() || !canvas.equals(state.canvas()))) {
            canvas = state.canvas();
            resizing.restart();
        }
    }

    private void resized() {
        canvas = state.canvas();
        bounds = state.overviewBounds();
        update();
    }

    private List<Request.Tile> visibleTiles(Entry image) {
        FinerFeed.TileSource source =
                state.viewport().map(shown -> tileSource(image, shown)).orElse(null);
        if (source == null || !(source.isFiner() || needsTiles())) {
            return List.of();
        }
        Viewport view = source.view();
        int level = isZooming() && beatsWhole(view, view.nearestLevel()) ? view.nearestLevel() : view.level();
        Rectangle area = TileFinder.inView(view, level);
        List<Request.Tile> tiles = new ArrayList<>(TileFinder.covering(source.image(), state.page(), level, area));
        tiles.sort(Comparator.comparingDouble(tile -> Point2D.distanceSq(
                (tile.column() + 0.5) * Request.Tile.SIDE,
                (tile.row() + 0.5) * Request.Tile.SIDE,
                area.getCenterX(),
                area.getCenterY())));
        return tiles;
    }

    private boolean beatsWhole(Viewport view, int level) {
        return state.whole()
                .filter(whole -> TileFinder.beats(whole, view, level))
                .isPresent();
    }

    private List<Request> ahead(Entry image) {
        List<Request> ahead = new ArrayList<>();
        if (state.wantsExactValues()
                && state.whole()
                        .filter(whole -> !whole.pixels()
                                .size()
                                .equals(whole.description().size()))
                        .isPresent()) {
            PixelProbe.pixelUnderPointer(state)
                    .ifPresent(pixel -> ahead.add(TileFinder.holding(image, state.page(), pixel)));
        }
        if (state.pages() > 1) {
            ahead.add(new Request.Overview(image, (state.page() + 1) % state.pages(), bounds));
        }
        state.neighbours()
                .forEach(neighbour -> ahead.add(new Request.Overview(
                        neighbour, 0, rotations.of(neighbour).apply(canvas))));
        ahead.addAll(thumbnailsOf(state.neighbours().stream()));
        return ahead;
    }

    private static List<Request.Thumbnail> thumbnailsOf(Stream<Entry> images) {
        return images.map(image -> new Request.Thumbnail(image, Request.Thumbnail.SMALL))
                .toList();
    }

    private void arrived() {
        if (!arrivalPending.getAndSet(true)) {
            EventQueue.invokeLater(() -> {
                arrivalPending.set(false);
                update();
                onArrival.run();
            });
        }
    }

    private static @Nullable Problem problemOf(@Nullable Outcome outcome) {
        return outcome instanceof Outcome.Failure failure ? failure.problem() : null;
    }
}
