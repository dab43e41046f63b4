package org.vitrine.regions.ui.panel;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.measure.Measurement;
import org.vitrine.regions.measure.Measurer;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.ThemeColours;

/** Measures the selected region in the background. One that takes long waits to be asked. */
@Messages({
    "MeasurementsView.area=Area",
    "MeasurementsView.length=Length",
    "MeasurementsView.mean=Mean",
    "MeasurementsView.min=Min",
    "MeasurementsView.max=Max",
    "MeasurementsView.measure=Measure",
    "MeasurementsView.retry=Retry",
    "MeasurementsView.cancel=Cancel",
    "MeasurementsView.large=This region is large.",
    "MeasurementsView.cancelled=Not measured.",
    "# {0} - share",
    "MeasurementsView.progress=Measuring, {0,number,percent}"
})
final class MeasurementsView extends JPanel {
    private static final RequestProcessor MEASURING = new RequestProcessor("Vitrine measuring", 2, true);
    private static final double MOST_UNASKED_PIXELS = 64e6;
    private static final int SETTLE_MILLIS = 80;
    private static final int PATIENCE_MILLIS = 300;
    private static final int DIGITS = 6;
    private static final String NO_VALUE = "–";
    private static final String VALUES = "values";
    private static final String STATUS = "status";

    private final RegionEditor editor;
    private final CardLayout cards = new CardLayout();
    private final List<JLabel> values = new ArrayList<>();
    private final JTextArea status = new JTextArea();
    private final JButton button = new JButton();
    private final Timer ticker = new Timer(PATIENCE_MILLIS, event -> showProgress());
    private @Nullable Subject subject;
    private @Nullable Job job;

    /** A region without what has no bearing on its measurements. */
    private record Subject(Entry image, Annotation region) {}

    MeasurementsView(RegionEditor editor) {
        this.editor = editor;
        setLayout(cards);
        add(table(), VALUES);
        add(statusCard(), STATUS);
        editor.onChange(this::follow);
        addHierarchyListener(event -> follow());
        showValues(List.of());
    }

    private JPanel table() {
        JPanel names = new JPanel(new GridLayout(0, 1));
        JPanel numbers = new JPanel(new GridLayout(0, 1));
        for (String name : List.of(
                Bundle.MeasurementsView_area(),
                Bundle.MeasurementsView_length(),
                Bundle.MeasurementsView_mean(),
                Bundle.MeasurementsView_min(),
                Bundle.MeasurementsView_max())) {
            JLabel title = new JLabel(name);
            title.setForeground(ThemeColours.quietText());
            JLabel value = new JLabel(NO_VALUE, SwingConstants.TRAILING);
            title.setLabelFor(value);
            value.getAccessibleContext().setAccessibleDescription(name);
            names.add(title);
            numbers.add(value);
            values.add(value);
        }
        JPanel table = new JPanel(new BorderLayout());
        table.add(names, BorderLayout.LINE_START);
        table.add(numbers, BorderLayout.CENTER);
        return table;
    }

    private JPanel statusCard() {
        status.setEditable(false);
        status.setFocusable(false);
        status.setOpaque(false);
        status.setLineWrap(true);
        status.setWrapStyleWord(true);
        status.setPreferredSize(new Dimension());
        button.addActionListener(event -> {
            if (job != null) {
                stop();
                showStatus(Bundle.MeasurementsView_cancelled(), Bundle.MeasurementsView_measure());
            } else if (subject != null) {
                start(subject);
                showProgress();
            }
        });
        JPanel card = new JPanel(new BorderLayout());
        card.add(status, BorderLayout.CENTER);
        card.add(button, BorderLayout.PAGE_END);
        return card;
    }

    private void follow() {
        Subject next = editor.selected()
                .filter(region -> isShowing())
                .map(region -> new Subject(
                        editor.image().orElseThrow(),
                        new Annotation("", region.page(), region.shape(), region.points(), "", "", 0)))
                .orElse(null);
        if (Objects.equals(next, subject)) {
            return;
        }
        subject = next;
        stop();
        showValues(List.of());
        if (next != null && isLarge(next.region())) {
            showStatus(Bundle.MeasurementsView_large(), Bundle.MeasurementsView_measure());
        } else if (next != null) {
            start(next);
        }
    }

    private static boolean isLarge(Annotation region) {
        Rectangle2D box = region.bounds();
        return region.shape() != Annotation.Shape.TEXT && box.getWidth() * box.getHeight() > MOST_UNASKED_PIXELS;
    }

    private void start(Subject measured) {
        job = new Job(measured);
        job.task.schedule(SETTLE_MILLIS);
        ticker.restart();
    }

    private void stop() {
        ticker.stop();
        if (job != null) {
            job.task.cancel();
            job = null;
        }
    }

    private void showProgress() {
        if (job != null) {
            showStatus(Bundle.MeasurementsView_progress(job.share), Bundle.MeasurementsView_cancel());
        }
    }

    private void showStatus(String text, String offer) {
        status.setText(text);
        button.setText(offer);
        cards.show(this, STATUS);
    }

    private void showMeasurement(Measurement measured) {
        String unit = measured.calibration().valueUnit();
        showValues(List.of(
                withUnit(measured.area(), measured.lengthUnit() + "²"),
                withUnit(measured.length(), measured.lengthUnit()),
                withUnit(measured.mean(), unit),
                withUnit(measured.min(), unit),
                withUnit(measured.max(), unit)));
    }

    private void showValues(List<String> texts) {
        if (button.isFocusOwner()) {
            editor.focusCanvas();
        }
        for (int row = 0; row < values.size(); row++) {
            values.get(row).setText(texts.isEmpty() ? NO_VALUE : texts.get(row));
        }
        cards.show(this, VALUES);
    }

    private static String withUnit(double value, String unit) {
        return Double.isNaN(value) ? NO_VALUE : (Measurement.format(value, DIGITS) + " " + unit).strip();
    }

    /** One measuring, whose result counts only while it is the current one. */
    private final class Job {
        private final RequestProcessor.Task task;
        private volatile double share;

        Job(Subject measured) {
            task = MEASURING.create(() -> measure(measured));
        }

        private void measure(Subject measured) {
            try {
                Measurement result = new Measurer(ImageProvider.getDefault(), measured.image())
                        .measure(measured.region(), done -> share = done);
                finish(() -> showMeasurement(result));
            } catch (IOException | OutOfMemoryError e) {
                String message = Problem.of(measured.image().displayName(), e).message();
                finish(() -> showStatus(message, Bundle.MeasurementsView_retry()));
            }
        }

        private void finish(Runnable show) {
            EventQueue.invokeLater(() -> {
                if (equals(job)) {
                    stop();
                    show.run();
                }
            });
        }
    }
}
