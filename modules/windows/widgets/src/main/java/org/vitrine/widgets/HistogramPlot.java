package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import javax.swing.JPanel;
import org.openide.util.NbBundle.Messages;

/** Draws how often each value occurs, in grey for one channel and in colours for three. */
public class HistogramPlot extends JPanel {
    private static final List<Color> COLOURS =
            List.of(new Color(0x90E5534B, true), new Color(0x9057AB5A, true), new Color(0x90539BF5, true));

    private List<List<Integer>> counts = List.of();

    @Messages("HistogramPlot.name=Histogram")
    @SuppressWarnings("this-escape")
    public HistogramPlot(int height) {
        setPreferredSize(new Dimension(220, height));
        setBackground(ThemeColours.surround());
        getAccessibleContext().setAccessibleName(Bundle.HistogramPlot_name());
    }

    /** @param newCounts the bins of each channel; none for an empty plot */
    public final void setCounts(List<List<Integer>> newCounts) {
        counts = newCounts;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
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
