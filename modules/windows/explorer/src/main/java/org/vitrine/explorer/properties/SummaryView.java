package org.vitrine.explorer.properties;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Scrollable;
import javax.swing.text.DefaultCaret;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.HistogramPlot;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.TextStyle;

/** An {@link EntrySummary} as a few lines under its histogram. Long lines wrap, so that nothing is cut off. */
final class SummaryView extends JPanel implements Scrollable {
    private static final int PLOT_HEIGHT = 64;
    private static final int SPACE = 10;

    private final HistogramPlot histogram = new HistogramPlot(PLOT_HEIGHT);
    private final Box lines = Box.createVerticalBox();

    /** @param below what other modules add */
    SummaryView(JComponent below) {
        super(new BorderLayout(0, SPACE));
        setBorder(BorderFactory.createEmptyBorder(4, 12, 8, 12));
        add(histogram, BorderLayout.PAGE_START);
        add(lines, BorderLayout.CENTER);
        add(below, BorderLayout.PAGE_END);
    }

    @Messages({"SummaryView.none=Select a picture to see when, where and how it was taken.", "SummaryView.marks=Marks"})
    void showNothing() {
        histogram.setVisible(false);
        lines.removeAll();
        addLine(Bundle.SummaryView_none(), TextStyle.SMALL, 0);
        revalidate();
        repaint();
    }

    void show(Entry entry, EntrySummary summary, List<String> marks) {
        histogram.setVisible(entry.isMedia());
        histogram.setCounts(summary.histogram());
        lines.removeAll();
        addLine(summary.title(), TextStyle.TITLE, 0);
        addLine(summary.when(), TextStyle.BODY, 2);
        for (String line : summary.photograph()) {
            addLine(line, TextStyle.BODY, line.equals(summary.photograph().get(0)) ? SPACE : 2);
        }
        addLine(summary.file(), TextStyle.SMALL, SPACE);
        addLine(
                LocalFiles.shortened(
                        entry.isFolder()
                                ? entry.location()
                                : Locations.parent(entry.location()).orElse(entry.location())),
                TextStyle.SMALL,
                2);
        Map<String, String> parts = new LinkedHashMap<>(summary.credits());
        parts.put(Bundle.SummaryView_marks(), String.join(", ", marks));
        parts.forEach((heading, text) -> {
            addLine(text.isEmpty() ? "" : heading, TextStyle.HEADING, SPACE);
            addLine(text, TextStyle.BODY, 2);
        });
        revalidate();
        repaint();
    }

    private void addLine(String text, TextStyle style, int above) {
        if (text.isEmpty()) {
            return;
        }
        JTextArea line = style.on(new JTextArea());
        ((DefaultCaret) line.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        line.setText(text);
        line.setLineWrap(true);
        line.setWrapStyleWord(true);
        line.setEditable(false);
        line.setFocusable(false);
        line.setOpaque(false);
        line.setBorder(BorderFactory.createEmptyBorder(above, 0, 0, 0));
        line.getAccessibleContext().setAccessibleName(text);
        // Its height follows from its width.
        line.setSize(Math.max(1, lines.getWidth()), 1);
        lines.add(line);
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 2 * SPACE;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
