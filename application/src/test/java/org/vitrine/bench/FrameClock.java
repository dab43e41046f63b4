package org.vitrine.bench;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.RepaintManager;

/** Times each event that paints a component, up to the screen's having the pixels. */
final class FrameClock extends EventQueue {
    private static final int FRAME_NANOS = 16_666_667;
    private static final int LIMIT_MILLIS = 16;

    private final JComponent watched;
    private final List<Double> frames = new ArrayList<>();
    private boolean painted;

    private FrameClock(JComponent watched) {
        this.watched = watched;
    }

    /** Shows the content on the whole screen. Call it on the event thread. */
    static FrameClock show(JComponent content, JComponent watched) {
        JFrame frame = new JFrame();
        frame.setUndecorated(true);
        frame.add(content);
        frame.setBounds(frame.getGraphicsConfiguration().getBounds());
        frame.setVisible(true);
        FrameClock clock = new FrameClock(watched);
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(clock);
        return clock;
    }

    /** Runs a step on the event thread sixty times a second. */
    static void animate(int steps, IntConsumer step) throws Exception {
        for (int count = 0; count < steps; count++) {
            long start = System.nanoTime();
            int number = count;
            EventQueue.invokeAndWait(() -> step.accept(number));
            LockSupport.parkNanos(start + FRAME_NANOS - System.nanoTime());
        }
    }

    /** For a component that paints at once, as one that is scrolled does. */
    void notePainting() {
        painted = true;
    }

    void reset() throws Exception {
        EventQueue.invokeAndWait(frames::clear);
    }

    double percentInTime() {
        return CompletableFuture.supplyAsync(
                        () -> 100.0
                                * frames.stream()
                                        .filter(millis -> millis <= LIMIT_MILLIS)
                                        .count()
                                / frames.size(),
                        EventQueue::invokeLater)
                .join();
    }

    @Override
    protected void dispatchEvent(AWTEvent event) {
        boolean wasDirty = isDirty();
        painted = false;
        long start = System.nanoTime();
        super.dispatchEvent(event);
        if (painted || (wasDirty && !isDirty())) {
            Toolkit.getDefaultToolkit().sync();
            frames.add(Table.millisSince(start));
        }
    }

    private boolean isDirty() {
        return !RepaintManager.currentManager(watched).getDirtyRegion(watched).isEmpty();
    }
}
