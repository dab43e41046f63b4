package org.vitrine.viewer.adjust;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Range;
import org.vitrine.widgets.ThemeColours;

/** Draws a histogram, with the line that takes values from black to white over it. */
final class HistogramView extends JPanel {
    private static final List<Color> COLOURS =
            List.of(new Color(0x90E5534B, true), new Color(0x9057AB5A, true), new Color(0x90539BF5, true));

    private @Nullable Histogram histogram;
    private Range range = new Range(0, 1);

    @Messages("HistogramView.name=Histogram")
    HistogramView() {
        setPreferredSize(new Dimension(220, 120));
        setBackground(ThemeColours.surround());
        getAccessibleContext().setAccessibleName(Bundle.HistogramView_name());
    }

    void show(@Nullable Histogram newHistogram, Range newRange) {
        histogram = newHistogram;
        range = newRange;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (histogram == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        List<List<Integer>> counts = histogram.counts();
        // A flat background would otherwise flatten all else, so each channel's tallest bin may run off the top.
        double tallest = 1.15
                        * counts.stream()
                                .mapToInt(
                                        bins -> bins.stream().sorted().toList().get(bins.size() - 2))
                                .max()
                                .orElse(0)
                + 1;
        for (int channel = 0; channel < counts.size(); channel++) {
            g.setColor(counts.size() == 1 ? ThemeColours.quietText() : COLOURS.get(channel));
            g.fill(outline(counts.get(channel), tallest));
        }
        Range span = histogram.span();
        double perValue = getWidth() / (span.max() - span.min());
        g.setColor(getForeground());
        g.draw(new Line2D.Double(
                (range.min() - span.min()) * perValue, getHeight(), (range.max() - span.min()) * perValue, 0));
        g.dispose();
    }

    private Shape outline(List<Integer> bins, double tallest) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(0, getHeight());
        for (int bin = 0; bin < bins.size(); bin++) {
            double y = getHeight() * (1 - Math.min(1, bins.get(bin) / tallest));
            outline.lineTo((double) bin * getWidth() / bins.size(), y);
            outline.lineTo((bin + 1.0) * getWidth() / bins.size(), y);
        }
        outline.lineTo(getWidth(), getHeight());
        return outline;
    }
}
