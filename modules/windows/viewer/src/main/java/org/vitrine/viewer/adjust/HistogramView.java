package org.vitrine.viewer.adjust;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Range;
import org.vitrine.widgets.HistogramPlot;

/** A histogram with the line over it that takes values from black to white. */
final class HistogramView extends HistogramPlot {
    private static final int PLOT_HEIGHT = 120;

    private @Nullable Histogram histogram;
    private Range range = new Range(0, 1);

    HistogramView() {
        super(PLOT_HEIGHT);
    }

    void show(@Nullable Histogram newHistogram, Range newRange) {
        histogram = newHistogram;
        range = newRange;
        setCounts(newHistogram == null ? List.of() : newHistogram.counts());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (histogram == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Range span = histogram.span();
        double perValue = getWidth() / (span.max() - span.min());
        g.setColor(getForeground());
        g.draw(new Line2D.Double(
                (range.min() - span.min()) * perValue, getHeight(), (range.max() - span.min()) * perValue, 0));
        g.dispose();
    }
}
