package org.vitrine.viewer;

import java.awt.AWTEvent;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.ThemeColours;

/** The image itself as the splash of a full-screen start. The viewer then takes over the frame and the picture. */
final class FirstPicture implements AWTEventListener {
    /** Loading the windows keeps the event thread from painting, so it is held back for up to this long. */
    private static final int HEAD_START_MILLIS = 1500;

    private static final int LONGEST_MILLIS = 20_000;
    private static @Nullable FirstPicture showing;

    private final JFrame frame;
    private final HeldKeys keys = new HeldKeys();
    private final ViewState state = new ViewState();
    private final Timer limit = new Timer(LONGEST_MILLIS, event -> close());
    private boolean wasSharp;

    private FirstPicture(GraphicsConfiguration screen) {
        frame = FullScreen.frameCovering(screen);
    }

    static void show(Entry image) throws InterruptedException {
        GraphicsConfiguration screen = GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getDefaultScreenDevice()
                .getDefaultConfiguration();
        AffineTransform toPixels = screen.getDefaultTransform();
        Rectangle pixels = toPixels.createTransformedShape(screen.getBounds()).getBounds();
        CountDownLatch done = new CountDownLatch(1);
        try (Subscription early = ImageProvider.getDefault().subscribe(() -> {})) {
            early.want(List.of(new Request.Overview(image, 0, new Size(pixels.width, pixels.height))), List.of());
            EventQueue.invokeLater(() -> new FirstPicture(screen).open(image, done::countDown));
            var unused = done.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** The frame, if it is still up, emptied for the viewer. Keys pressed meanwhile go to the viewer's canvas. */
    static Optional<JFrame> handOver(JComponent canvas) {
        return Optional.ofNullable(showing).map(first -> {
            first.end();
            first.frame.getContentPane().removeAll();
            SwingUtilities.updateComponentTreeUI(first.frame);
            first.keys.replayWhenReady(canvas, () -> first.frame.setAlwaysOnTop(false));
            return first.frame;
        });
    }

    private void open(Entry image, Runnable done) {
        ImageCanvas canvas = new ImageCanvas(state);
        canvas.setBackground(ThemeColours.darkSurround());
        state.show(image, List.of());
        state.onChange(() -> {
            if (state.failure().isPresent()) {
                done.run();
            }
        });
        canvas.addOverlay(painted -> {
            if (state.isSharp() && !wasSharp) {
                wasSharp = true;
                EventQueue.invokeLater(() -> {
                    done.run();
                    // Opening the catalog any sooner would hold up the first picture.
                    canvas.followRotations(ImageRotations.getDefault());
                });
            }
        });
        frame.add(canvas);
        frame.setBackground(canvas.getBackground());
        frame.setAlwaysOnTop(true);
        frame.setVisible(true);
        Toolkit.getDefaultToolkit().addAWTEventListener(this, AWTEvent.WINDOW_EVENT_MASK);
        limit.start();
        showing = this;
    }

    /** A question must not wait unseen behind the picture. */
    @Override
    public void eventDispatched(AWTEvent event) {
        if (event.getSource() instanceof Dialog dialog && dialog.isVisible()) {
            close();
        }
    }

    private void close() {
        end();
        keys.stopHolding();
        frame.dispose();
    }

    private void end() {
        showing = null;
        limit.stop();
        // The rotations keep their listener, and with it this view, for ever.
        state.show(null, List.of());
        Toolkit.getDefaultToolkit().removeAWTEventListener(this);
    }
}
