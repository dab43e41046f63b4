package org.vitrine.viewer;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JToolBar;
import org.vitrine.image.provider.api.Description;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.ToggleAction;

record DefaultViewerHost(ViewState state, ImageCanvas canvas, ToolPanel tools, JToolBar toolBar, ActionMap actions)
        implements ViewerHost {
    private static final double SHARE_OF_CANVAS = 0.6;
    private static final double CLOSEST_REVEAL = 2;

    @Override
    public void onChange(Runnable listener) {
        state.onChange(listener);
    }

    @Override
    public Optional<Entry> image() {
        return state.image();
    }

    @Override
    public Optional<Description> description() {
        return state.description();
    }

    @Override
    public int page() {
        return state.page();
    }

    @Override
    public void setPage(int page) {
        state.setPage(page);
    }

    @Override
    public Optional<AffineTransform> toCanvas() {
        return description().flatMap(known -> state.viewport()).map(view -> {
            AffineTransform transform =
                    AffineTransform.getScaleInstance(1 / canvas.screenScale(), 1 / canvas.screenScale());
            transform.concatenate(view.toScreen());
            return transform;
        });
    }

    @Override
    public void reveal(Rectangle2D part) {
        state.move(view -> {
            double room = SHARE_OF_CANVAS
                    * Math.min(view.canvas().width(), view.canvas().height());
            double scale = Math.min(CLOSEST_REVEAL, room / Math.max(1, Math.max(part.getWidth(), part.getHeight())));
            return view.zoomed(scale, new Point()).centredOn(new Point2D.Double(part.getCenterX(), part.getCenterY()));
        });
    }

    @Override
    public void addOverlay(Consumer<Graphics2D> overlay) {
        canvas.addOverlay(overlay);
    }

    @Override
    public void addPanel(ToggleAction toggle, JComponent panel) {
        tools.add(toggle, panel);
    }

    @Override
    public void addTool(MouseAdapter tool) {
        canvas.addTool(tool);
    }
}
