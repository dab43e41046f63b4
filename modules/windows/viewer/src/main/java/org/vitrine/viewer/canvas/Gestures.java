package org.vitrine.viewer.canvas;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The mouse and the trackpad: wheel to zoom, drag to pan, double click to toggle the zoom, and the navigator. */
final class Gestures extends MouseAdapter {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double PAN_PER_NOTCH = 60;

    private final ImageCanvas canvas;
    private final ViewState state;
    private @Nullable Point2D dragged;
    private boolean inNavigator;

    Gestures(ImageCanvas canvas, ViewState state) {
        this.canvas = canvas;
        this.state = state;
    }

    /** Listens after all others, so that they can consume an event first. */
    void install() {
        canvas.removeMouseListener(this);
        canvas.removeMouseMotionListener(this);
        canvas.removeMouseWheelListener(this);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        mouseMoved(event);
        // Java reports a sideways swipe as the wheel with Shift.
        if (event.isShiftDown()) {
            state.move(view -> view.panned(-PAN_PER_NOTCH * event.getPreciseWheelRotation(), 0));
        } else {
            state.zoom(view -> view.scale() * Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()));
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        if (!event.isConsumed() && !SwingUtilities.isRightMouseButton(event)) {
            Point2D at = pointOf(event);
            dragged = at;
            inNavigator = state.viewport()
                    .filter(view -> navigator(view).contains(at))
                    .isPresent();
            mouseDragged(event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point2D from = dragged;
        if (from == null) {
            mouseMoved(event);
            return;
        }
        Point2D to = pointOf(event);
        dragged = to;
        if (inNavigator) {
            state.move(view -> view.centredOn(navigator(view).toImage(to)));
        } else if (!to.equals(from)
                && state.viewport().filter(view -> !view.isFit()).isPresent()) {
            canvas.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
            state.move(view -> view.panned(to.getX() - from.getX(), to.getY() - from.getY()));
        }
        mouseMoved(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (dragged != null) {
            dragged = null;
            canvas.setCursor(null);
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (!event.isConsumed()
                && SwingUtilities.isLeftMouseButton(event)
                && event.getClickCount() % 2 == 0
                && !inNavigator) {
            state.toggleZoom();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        state.setPointer(pointOf(event));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        state.setPointer(null);
    }

    private NavigatorInset navigator(Viewport view) {
        return new NavigatorInset(view, canvas.screenScale());
    }

    private Point2D pointOf(MouseEvent event) {
        return new Point2D.Double(event.getX() * canvas.screenScale(), event.getY() * canvas.screenScale());
    }
}
