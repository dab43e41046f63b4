package org.vitrine.viewer.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.PixelShape;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.viewer.adjust.Adjustments;

/** What the viewer shows, and how. It is the one place that the viewer's parts change and listen to. */
public final class ViewState {
    private static final int STAND_IN_ENLARGEMENT = 32;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final ChangeSupport moves = new ChangeSupport(this);
    private @Nullable Entry image;
    private List<Entry> neighbours = List.of();
    private int page;
    private @Nullable Picture whole;
    private @Nullable Problem failure;
    private @Nullable Problem detailFailure;
    private @Nullable Viewport viewport;

    /** Where the user last put the view. An image that is too small for that does not change it. */
    private @Nullable Viewport chosen;

    private @Nullable UnaryOperator<Viewport> awaitedFraming;
    private boolean keepsZoom;
    private Size canvas = new Size(1, 1);
    private ViewOrientation turn = ViewOrientation.NONE;
    /** The image's own, which lasts. The turn of the view comes on top of it. */
    private Rotation rotation = Rotation.NONE;

    private Adjustments adjustments = Adjustments.NONE;
    private @Nullable Point2D pointer;
    private boolean exactValues;
    private boolean sharp;
    private FinerState finer = FinerState.NONE;
    private final Deque<Consumer<Picture>> awaitingSharp = new ArrayDeque<>();

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Runs after the user has zoomed or panned this view. */
    void onMove(Runnable listener) {
        moves.addChangeListener(event -> listener.run());
    }

    /** Whether the next image gets this one's zoom, position and turn. */
    public void setKeepsZoom(boolean keeps) {
        keepsZoom = keeps;
    }

    public Optional<Entry> image() {
        return Optional.ofNullable(image);
    }

    /**
     * A new image starts unadjusted, and fitted unless the zoom is kept. One that has only changed on disk keeps the view.
     *
     * @param newNeighbours to fetch ahead, most likely first
     */
    public void show(@Nullable Entry newImage, List<Entry> newNeighbours) {
        if (Objects.equals(image, newImage) && neighbours.equals(newNeighbours)) {
            return;
        }
        if (image == null || newImage == null || !image.location().equals(newImage.location())) {
            page = 0;
            whole = null;
            viewport = null;
            rotation = Rotation.NONE;
            adjustments = Adjustments.NONE;
            if (!keepsZoom || newImage == null) {
                turn = ViewOrientation.NONE;
                chosen = null;
            }
            Viewport kept = chosen;
            awaitedFraming = kept == null ? null : view -> view.atScaleOf(kept);
        }
        if (!Objects.equals(image, newImage)) {
            failure = null;
            detailFailure = null;
            finer = FinerState.NONE;
            sharp = false;
            awaitingSharp.clear();
        }
        image = newImage;
        neighbours = newNeighbours;
        changes.fireChange();
    }

    public int page() {
        return page;
    }

    public int pages() {
        return description().map(Description::pages).orElse(1);
    }

    /** The old page stays on the screen until the new one is there. */
    public void setPage(int newPage) {
        int valid = Math.max(0, Math.min(pages() - 1, newPage));
        if (valid != page) {
            page = valid;
            sharp = false;
            awaitingSharp.clear();
            changes.fireChange();
        }
    }

    /** The best picture of the whole page so far. */
    public Optional<Picture> whole() {
        return Optional.ofNullable(whole);
    }

    /** Whether {@link #whole} is of this page, and made for this canvas. */
    public boolean isSharp() {
        return sharp;
    }

    /** Hands over the sharp picture, now or when it arrives, unless the user has moved on by then. */
    public void whenSharp(Consumer<Picture> command) {
        awaitingSharp.add(command);
        runAwaiting();
    }

    private void runAwaiting() {
        while (sharp && whole != null && !awaitingSharp.isEmpty()) {
            awaitingSharp.remove().accept(whole);
        }
    }

    /** Empty until the image itself has been read. */
    public Optional<Description> description() {
        return whole().map(Picture::description).filter(description -> !description.standIn());
    }

    /** Why the page cannot be shown at all. */
    public Optional<Problem> failure() {
        return Optional.ofNullable(failure);
    }

    /** Why some of the detail in view is missing. */
    public Optional<Problem> detailFailure() {
        return Optional.ofNullable(detailFailure);
    }

    /** Empty until the image's size is known. */
    public Optional<Viewport> viewport() {
        return Optional.ofNullable(viewport);
    }

    public void move(UnaryOperator<Viewport> movement) {
        if (viewport != null && description().isPresent()) {
            viewport = movement.apply(viewport);
            chosen = viewport;
            changes.fireChange();
            moves.fireChange();
        }
    }

    /** Moves the view on behalf of another, now or as soon as the image's size is known. */
    void frame(UnaryOperator<Viewport> framing) {
        awaitedFraming = framing;
        reshape();
    }

    /** Zooms at the pointer, or at the middle when the pointer is elsewhere. */
    public void zoom(ToDoubleFunction<Viewport> scale) {
        Point2D anchor = pointer().orElse(new Point2D.Double(canvas.width() / 2.0, canvas.height() / 2.0));
        move(view -> view.zoomed(scale.applyAsDouble(view), anchor));
    }

    /** Between the fit and 100%, or 200% for an image that fits as it is. */
    public void toggleZoom() {
        zoom(view -> !view.isFit() ? 0 : view.scale() < actualScale() ? actualScale() : 2);
    }

    /** The scale that counts as 100%. For a RAW file it shows the sensor's pixels, which its preview may lack. */
    public double actualScale() {
        return description()
                .filter(known -> known.basis() == Description.Basis.CAMERA_PREVIEW)
                .flatMap(known -> finer.size()
                        .map(size -> (double) size.width() / known.size().width()))
                .orElse(1.0);
    }

    /** What is known of the image's version with more pixels. */
    public FinerState finer() {
        return finer;
    }

    void setFiner(FinerState newFiner) {
        if (!finer.equals(newFiner)) {
            finer = newFiner;
            changes.fireChange();
        }
    }

    public void turn(UnaryOperator<ViewOrientation> change) {
        turn = change.apply(turn);
        if (chosen != null) {
            chosen = chosen.reshaped(chosen.image(), chosen.canvas(), shownTurn());
        }
        reshape();
    }

    void setRotation(Rotation newRotation) {
        if (!rotation.equals(newRotation)) {
            rotation = newRotation;
            // Before there is a picture, the chosen view is still that of the image before.
            if (viewport != null && chosen != null) {
                chosen = chosen.reshaped(chosen.image(), chosen.canvas(), shownTurn());
            }
            reshape();
        }
    }

    public Adjustments adjustments() {
        return adjustments;
    }

    public void adjust(UnaryOperator<Adjustments> change) {
        adjustments = change.apply(adjustments);
        changes.fireChange();
    }

    /** Where the pointer is on the canvas. */
    public Optional<Point2D> pointer() {
        return Optional.ofNullable(pointer);
    }

    /** Whether full resolution is fetched for the value under the pointer, at any zoom. That can cost a whole decode. */
    public void setExactValues(boolean exact) {
        exactValues = exact;
    }

    boolean wantsExactValues() {
        return exactValues;
    }

    List<Entry> neighbours() {
        return neighbours;
    }

    Size canvas() {
        return canvas;
    }

    /** The bounds of an overview that fills the canvas once it is turned. */
    Size overviewBounds() {
        return turn.after(rotation).apply(canvas);
    }

    void setPointer(@Nullable Point2D newPointer) {
        pointer = newPointer;
        changes.fireChange();
    }

    void setCanvas(Size size) {
        if (!size.equals(canvas)) {
            canvas = size;
            reshape();
        }
    }

    void loaded(
            @Nullable Picture picture, boolean isSharp, @Nullable Problem problem, @Nullable Problem detailProblem) {
        Picture next = picture != null ? picture : whole;
        if (!Objects.equals(next, whole)
                || sharp != isSharp
                || !Objects.equals(failure, problem)
                || !Objects.equals(detailFailure, detailProblem)) {
            whole = next;
            sharp = isSharp;
            failure = problem;
            detailFailure = detailProblem;
            reshape();
            runAwaiting();
        }
    }

    private ViewOrientation shownTurn() {
        return turn.after(rotation)
                .of(whole == null ? PixelShape.SQUARE : whole.description().pixelShape());
    }

    private void reshape() {
        if (whole != null) {
            Size size = whole.description().size();
            if (whole.description().standIn()) {
                // The source's own thumbnail does not tell the image's size, and most images are larger than the
                // canvas.
                size = new Size(size.width() * STAND_IN_ENLARGEMENT, size.height() * STAND_IN_ENLARGEMENT);
            }
            viewport = viewport == null || whole.description().standIn()
                    ? Viewport.fit(size, canvas, shownTurn())
                    : viewport.reshaped(size, canvas, shownTurn());
            if (awaitedFraming != null && !whole.description().standIn()) {
                viewport = awaitedFraming.apply(viewport);
                awaitedFraming = null;
            }
        }
        changes.fireChange();
    }
}
