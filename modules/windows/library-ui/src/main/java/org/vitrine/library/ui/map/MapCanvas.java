package org.vitrine.library.ui.map;

import java.awt.EventQueue;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.places.MapData;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;

/** A map of one view. It is drawn in the background, and meanwhile the last drawing is moved and stretched into place. */
class MapCanvas extends JPanel {
    private static final RequestProcessor DRAWING = new RequestProcessor("Vitrine map");

    private record Drawing(MapView view, OutlineMap style, BufferedImage image, boolean hasData) {}

    private final transient StreetTiles streets = new StreetTiles(this);
    private transient MapView view = new MapView(0.5, 0.4, 2, 0, 0);
    private transient @Nullable Drawing drawing;
    private boolean busy;

    MapCanvas() {
        super(null);
    }

    final MapView view() {
        return view;
    }

    void setView(MapView newView) {
        view = newView;
        repaint();
    }

    /** Pins may overlap. */
    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        if (width != view.width() || height != view.height()) {
            setView(view.resized(width, height));
        }
    }

    @Override
    @Messages({
        "MapCanvas.credit=Natural Earth, GeoNames",
        "MapCanvas.noData=This build has no outlines and no place names. Run scripts/map-data, and build again."
    })
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        OutlineMap style = new OutlineMap(
                ThemeColours.isDark(), getFont().deriveFont(getFont().getSize2D() - 2));
        g.setColor(style.sea());
        g.fillRect(0, 0, getWidth(), getHeight());
        Drawing last = drawing;
        if (last != null && Math.abs(last.view().zoom() - view.zoom()) <= 3) {
            Rectangle2D area = last.view().area();
            Point2D corner = view.toScreen(area.getX(), area.getY());
            g.drawImage(
                    last.image(),
                    (int) Math.round(corner.getX()),
                    (int) Math.round(corner.getY()),
                    (int) Math.round(area.getWidth() * view.scale()),
                    (int) Math.round(area.getHeight() * view.scale()),
                    null);
        }
        if (last == null || !last.view().equals(view) || !last.style().equals(style)) {
            draw(style, g.getTransform().getScaleX());
        }
        String note = streets.paint(g, view)
                .map(Problem::message)
                .or(StreetTiles::credit)
                .orElse(last == null || last.hasData() ? Bundle.MapCanvas_credit() : Bundle.MapCanvas_noData());
        GraphicsUtils.configureDefaultRenderingHints(g);
        g.setFont(style.font().deriveFont(style.font().getSize2D() - 1));
        FontMetrics metrics = g.getFontMetrics();
        String fitted = PlainText.fitted(note, metrics, getWidth() - 8);
        int width = metrics.stringWidth(fitted) + 8;
        g.setColor(style.sea());
        g.fillRect(
                getWidth() - width,
                getHeight() - metrics.getHeight() - 2,
                fitted.isEmpty() ? 0 : width,
                metrics.getHeight() + 2);
        g.setColor(ThemeColours.quietText());
        g.drawString(fitted, getWidth() - width + 4, getHeight() - metrics.getDescent() - 1);
        g.dispose();
    }

    private void draw(OutlineMap style, double pixelRatio) {
        MapView wanted = view;
        if (busy || wanted.width() < 1 || wanted.height() < 1) {
            return;
        }
        busy = true;
        DRAWING.execute(() -> {
            try {
                Drawing drawn = new Drawing(wanted, style, style.draw(wanted, pixelRatio), MapData.isPresent());
                EventQueue.invokeLater(() -> {
                    busy = false;
                    drawing = drawn;
                    repaint();
                });
            } catch (IOException e) {
                Logger.getLogger(MapCanvas.class.getName()).log(Level.WARNING, "The map's data is damaged", e);
            }
        });
    }
}
