package org.vitrine.viewer.canvas;

import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.HierarchyEvent;
import java.awt.event.MouseAdapter;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.WeakListeners;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustedPictures;
import org.vitrine.viewer.adjust.CullingAid;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.StepwiseReduction;
import org.vitrine.widgets.ThemeColours;

/** Paints what memory holds of the view, and never waits for the rest. */
public final class ImageCanvas extends JPanel {
    /** The last picture bridges the wait for the next, but not for so long that it could be taken for it. */
    private static final int BRIDGE_MILLIS = 250;

    private static final int ZOOMING_MILLIS = 150;

    private static final int RESTING_MILLIS = 200;
    private static final int ROUNDING_PIXELS = 2;

    private final RapidChangeDetector zooming = new RapidChangeDetector(ZOOMING_MILLIS, this::zoomEnded);
    private final Timer moving = new Timer(RESTING_MILLIS, event -> improve());
    private final ViewState state;
    private final PictureFeed feed;
    private final AdjustedPictures adjusted = new AdjustedPictures();
    private final ZoomedPainter zoomed;
    private final Gestures gestures;
    private final Loupe loupe;
    private final List<Consumer<Graphics2D>> overlays = new ArrayList<>();
    private final ChangeSupport arrivals = new ChangeSupport(this);
    private final Timer bridge = new Timer(BRIDGE_MILLIS, event -> endBridge());
    private @Nullable Shown shown;
    private @Nullable BufferedImage videoFrame;

    /** What is on the screen, to tell a change that needs painting from one that does not. */
    private record Shown(ZoomedPainter.Scene scene, Viewport view, Viewport tileView) {}

    @Messages("ImageCanvas.name=Image")
    public ImageCanvas(ViewState state) {
        super(new BorderLayout());
        this.state = state;
        feed = new PictureFeed(state, zooming, this::arrived);
        zoomed = new ZoomedPainter(feed::peek, adjusted);
        loupe = new Loupe(this, state, feed, adjusted);
        bridge.setRepeats(false);
        moving.setRepeats(false);
        setBackground(ThemeColours.surround());
        setFocusable(true);
        getAccessibleContext().setAccessibleName(Bundle.ImageCanvas_name());
        state.onChange(this::follow);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                showingChanged();
            }
        });
        addPropertyChangeListener("graphicsConfiguration", event -> measure());
        gestures = new Gestures(this, state);
        gestures.install();
    }

    /** From now on, shows each image as the user has rotated it for good. Call it once. */
    public void followRotations(ImageRotations rotations) {
        feed.followRotations(rotations);
    }

    /** From now on, colours its pictures as the {@link CullingAid}s that are on say. Call it once. */
    public void followCullingAids() {
        PropertyChangeListener aids = change -> {
            if (adjusted.setAids(CullingAid.shown())) {
                zoomed.release();
                loupe.forgetPixels();
                repaint();
            }
        };
        // The canvas keeps the listener, and the switches must not keep the canvas.
        putClientProperty(CullingAid.class, aids);
        for (CullingAid aid : CullingAid.values()) {
            aid.toggle().addPropertyChangeListener(WeakListeners.propertyChange(aids, aid.toggle()));
        }
        adjusted.setAids(CullingAid.shown());
    }

    /** Tells when pictures arrive, so that the value under the pointer may have changed. */
    public void onArrival(Runnable listener) {
        arrivals.addChangeListener(event -> listener.run());
    }

    /** The position and value of the pixel under the pointer; empty when there is none. */
    public String describePointer() {
        return PixelProbe.describe(state, feed::peek);
    }

    /** Whether the last painting had all the detail that the zoom calls for. */
    public boolean isSharp() {
        return shown != null
                && state.isSharp()
                && (shown.view().isFit() || zoomed.isFinished(shown.scene(), shown.tileView()));
    }

    /** Reads the image again, whether it failed or not. */
    public void retry() {
        state.image().ifPresent(ImageProvider.getDefault()::retry);
        zoomed.release();
        follow();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        measure();
    }

    /** Shows a frame of a video in place of the picture, or with null the picture again. */
    public void showVideoFrame(@Nullable BufferedImage frame) {
        videoFrame = frame;
        repaint();
    }

    /** Paints over the picture, in Swing's units. */
    public void addOverlay(Consumer<Graphics2D> overlay) {
        overlays.add(overlay);
    }

    /** Gives a tool the mouse first. What it consumes neither pans nor zooms. */
    public void addTool(MouseAdapter tool) {
        addMouseListener(tool);
        addMouseMotionListener(tool);
        gestures.install();
    }

    /** The part of the canvas that the picture covers, in Swing's units. */
    public Optional<Rectangle> pictureBounds() {
        return state.viewport().map(view -> inUnits(view.covered()));
    }

    /** Device pixels for each of Swing's units. */
    public double screenScale() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (shown == null
                || !shown.view().covered().contains(0, 0, getWidth() * screenScale(), getHeight() * screenScale())) {
            super.paintComponent(graphics);
        }
        if (shown == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        AffineTransform units = g.getTransform();
        g.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(units.getTranslateX()), Math.rint(units.getTranslateY())));
        Graphics2D picture = (Graphics2D) g.create();
        ZoomedPainter.Scene scene = shown.scene();
        if (videoFrame != null) {
            paintVideoFrame(picture, videoFrame, shown.view());
        } else if (shown.view().isFit()) {
            zoomed.release();
            paintWhole(picture, adjusted.of(scene.whole(), scene.adjustments()), shown.view());
        } else {
            zoomed.paint(picture, scene, shown.tileView(), paceOf(scene));
            improve();
        }
        picture.dispose();
        if (state.viewport().isPresent()) {
            for (Consumer<Graphics2D> overlay : overlays) {
                Graphics2D own = (Graphics2D) graphics.create();
                overlay.accept(own);
                own.dispose();
            }
        }
        GraphicsUtils.configureDefaultRenderingHints(g);
        ScaleBar.paint(g, scene.whole().description().calibration(), shown.view(), screenScale());
        new NavigatorInset(shown.view(), screenScale()).paint(g, () -> adjusted.of(scene.whole(), scene.adjustments()));
        if (videoFrame == null && state.whole().filter(scene.whole()::equals).isPresent()) {
            loupe.paint(g, scene.whole(), shown.view());
        }
        g.dispose();
    }

    /** Draws a picture of the whole image where a fitted view has it: pixel for pixel, if it was made for that view. */
    static void paintWhole(Graphics2D g, BufferedImage whole, Viewport view) {
        Rectangle covered = view.covered();
        if (whole.getColorModel().hasAlpha()) {
            g.setPaint(ThemeColours.chequerboard(covered.x, covered.y));
            g.fill(covered);
        }
        BufferedImage image = StepwiseReduction.towards(whole, Math.max(covered.width, covered.height));
        Size size = new Size(image.getWidth(), image.getHeight());
        Size turned = view.turn().apply(size);
        AffineTransform place = AffineTransform.getTranslateInstance(covered.x, covered.y);
        place.scale(covered.getWidth() / turned.width(), covered.getHeight() / turned.height());
        place.concatenate(view.turn().transform(size));
        // A fit never enlarges, so this is a thumbnail standing in, and it has to keep up with a held key.
        boolean standIn = covered.width > 2 * turned.width();
        g.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                standIn
                        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
                        : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, place, null);
    }

    private void follow() {
        feed.update();
        Shown next = state.failure().isPresent() ? null : current().orElse(null);
        if (next == null
                && shown != null
                && state.failure().isEmpty()
                && state.image().isPresent()) {
            if (!bridge.isRunning()) {
                bridge.start();
            }
            return;
        }
        bridge.stop();
        if (!Objects.equals(next, shown)) {
            shown = next;
            moving.restart();
            repaint();
        }
    }

    /** A photo's clip may have another shape, so the frame is fitted into the picture's place. */
    private void paintVideoFrame(Graphics2D g, BufferedImage frame, Viewport view) {
        Size image = view.image();
        double scale = Math.min((double) image.width() / frame.getWidth(), (double) image.height() / frame.getHeight());
        AffineTransform place = view.toScreen();
        place.translate(
                (image.width() - scale * frame.getWidth()) / 2, (image.height() - scale * frame.getHeight()) / 2);
        place.scale(scale, scale);
        Rectangle bounds = place.createTransformedShape(new Rectangle(frame.getWidth(), frame.getHeight()))
                .getBounds();
        boolean pixelForPixel = place.getScaleX() > 0
                && place.getScaleY() > 0
                && Math.abs(bounds.width - frame.getWidth()) <= ROUNDING_PIXELS;
        if (!bounds.contains(view.covered())) {
            g.setColor(getBackground());
            g.fill(view.covered());
        }
        if (pixelForPixel) {
            g.drawImage(frame, (int) Math.round(place.getTranslateX()), (int) Math.round(place.getTranslateY()), null);
        } else {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(frame, place, null);
        }
    }

    private Optional<Shown> current() {
        Entry image = state.image().orElse(null);
        Picture whole = state.whole().orElse(null);
        Viewport view = state.viewport().orElse(null);
        if (image == null || whole == null || view == null) {
            return Optional.empty();
        }
        FinerFeed.TileSource tiles = feed.tileSource(image, view);
        ZoomedPainter.Scene scene = new ZoomedPainter.Scene(
                tiles.image(),
                state.page(),
                whole,
                tiles.isFiner() || feed.needsTiles(),
                state.adjustments(),
                view.scale(),
                view.turn());
        return Optional.of(new Shown(scene, view, tiles.view()));
    }

    private void endBridge() {
        shown = null;
        arrived();
        repaint();
    }

    private void arrived() {
        improve();
        arrivals.fireChange();
    }

    private void improve() {
        Shown now = shown;
        if (now != null && !now.view().isFit() && videoFrame == null) {
            zoomed.improvable(now.scene(), now.tileView(), paceOf(now.scene()))
                    .map(this::inUnits)
                    .ifPresent(this::repaint);
        }
    }

    private void zoomEnded() {
        feed.update();
        improve();
    }

    private ZoomedPainter.Pace paceOf(ZoomedPainter.Scene scene) {
        if (zooming.isOnAt(scene.scale())) {
            return ZoomedPainter.Pace.ZOOMING;
        }
        return moving.isRunning() ? ZoomedPainter.Pace.MOVING : ZoomedPainter.Pace.RESTING;
    }

    private Rectangle inUnits(Rectangle pixels) {
        return AffineTransform.getScaleInstance(1 / screenScale(), 1 / screenScale())
                .createTransformedShape(pixels)
                .getBounds();
    }

    private void showingChanged() {
        if (!isShowing()) {
            zoomed.release();
            shown = null;
        }
        feed.setActive(isShowing());
        loupe.setActive(isShowing());
        follow();
    }

    private void measure() {
        state.setCanvas(new Size((int) Math.max(1, Math.round(getWidth() * screenScale())), (int)
                Math.max(1, Math.round(getHeight() * screenScale()))));
    }
}
