package org.vitrine.bench;

import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import org.vitrine.explorer.model.ViewSettings;
import org.vitrine.explorer.rows.JustifiedList;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.EntryListModel;

/** Scrolls the browser's own rows through a folder of 100,000 photos, full screen, while their thumbnails are made. */
public final class ScrollBench {
    private static final int STEPS = 600;
    private static final int WHEEL_PIXELS = 32;
    private static final int SETTLE_MILLIS = 3000;

    private final EntryListModel model = new EntryListModel();
    private final JustifiedList rows = new JustifiedList(model, ViewSettings.USUAL_THUMBNAIL) {
        @Override
        protected void paintComponent(Graphics g) {
            clock.notePainting();
            super.paintComponent(g);
        }
    };
    private final JScrollPane pane = new JScrollPane(rows);
    private final FrameClock clock = FrameClock.show(pane, rows);

    private ScrollBench() {}

    static void run(Inputs inputs) throws Exception {
        Path folder = inputs.manyPhotos();
        List<double[]> runs = Table.repeat(() -> Tools.measure(ScrollBench.class, List.of(), Map.of(), folder));
        double inTime = Table.median(runs, run -> run[0]);
        Table.state(
                "Scrolling a folder of 100,000: frames within 16 ms", "%.1f%%".formatted(inTime), "99%", inTime >= 99);
        double share = Table.median(runs, run -> run[1]);
        Table.state("Of that view, picture", "%.0f%%".formatted(share), "85%", share >= 85);
    }

    public static void main(String[] arguments) throws Exception {
        List<Entry> photos = Listing.of(Sources.resolve(Path.of(arguments[0]).toUri()))
                .sortedByDefault(false)
                .toList();
        ScrollBench bench = CompletableFuture.supplyAsync(ScrollBench::new, EventQueue::invokeLater)
                .get();
        EventQueue.invokeAndWait(() -> bench.model.setEntries(photos));
        Thread.sleep(SETTLE_MILLIS);
        double share = CompletableFuture.supplyAsync(bench::percentOfPicture, EventQueue::invokeLater)
                .get();
        bench.clock.reset();
        JScrollBar bar = bench.pane.getVerticalScrollBar();
        FrameClock.animate(STEPS, step -> bar.setValue(bar.getValue() + WHEEL_PIXELS));
        FrameClock.animate(STEPS, step -> bar.setValue(bar.getValue() - WHEEL_PIXELS));
        FrameClock.animate(STEPS / 4, step -> bar.setValue(bar.getMaximum() / (STEPS / 4) * step));
        FrameClock.animate(STEPS, step -> bar.setValue(bar.getValue() - WHEEL_PIXELS));
        System.out.println(bench.clock.percentInTime() + " " + share);
        System.exit(0);
    }

    private double percentOfPicture() {
        Rectangle view = rows.getVisibleRect();
        double covered = IntStream.range(0, 1000)
                .mapToObj(index -> rows.getCellBounds(index, index).intersection(view))
                .filter(part -> !part.isEmpty())
                .mapToDouble(part -> part.getWidth() * part.getHeight())
                .sum();
        return 100 * covered / (view.getWidth() * view.getHeight());
    }
}
