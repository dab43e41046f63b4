package org.vitrine.viewer.adjust;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.text.DecimalFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Range;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

/** The histogram, with brightness and contrast, the channel and the lookup table. */
@Messages({
    "AdjustPanel.title=Brightness and Contrast",
    "AdjustPanel.reduced=Counted on the fitted view",
    "AdjustPanel.minimum=Minimum",
    "AdjustPanel.maximum=Maximum",
    "AdjustPanel.brightness=Brightness",
    "AdjustPanel.contrast=Contrast",
    "AdjustPanel.auto=Auto",
    "AdjustPanel.reset=Reset",
    "AdjustPanel.channel=Channel",
    "AdjustPanel.all=All",
    "AdjustPanel.red=Red",
    "AdjustPanel.green=Green",
    "AdjustPanel.blue=Blue",
    "AdjustPanel.lut=Lookup table"
})
public final class AdjustPanel extends JPanel {
    private static final RequestProcessor COUNTING = new RequestProcessor("Vitrine histogram");
    private static final int STEPS = 1000;
    private static final int LOWEST_HISTOGRAM = 40;
    /** At its ends, the contrast slider makes the range this many times narrower or wider than the values. */
    private static final double CONTRAST_REACH = 32;

    private final ViewState state;
    private final HistogramView view = new HistogramView();
    private final JLabel reduced = new JLabel(Bundle.AdjustPanel_reduced());
    private final JFormattedTextField minimum = numberField();
    private final JFormattedTextField maximum = numberField();
    private final JSlider brightness = new JSlider(0, STEPS);
    private final JSlider contrast = new JSlider(0, STEPS);
    private final JComboBox<String> channel = new JComboBox<>(new String[] {
        Bundle.AdjustPanel_all(), Bundle.AdjustPanel_red(), Bundle.AdjustPanel_green(), Bundle.AdjustPanel_blue()
    });
    private final JComboBox<Lut> lut = new JComboBox<>(Lut.values());
    private @Nullable Counted counted;
    private @Nullable Histogram histogram;
    private boolean showingState;

    private record Counted(Picture picture, OptionalInt channel) {}

    public AdjustPanel(ViewState state) {
        super(new GridBagLayout());
        this.state = state;
        setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        layOut();
        onUser(minimum, "value", () -> typed(minimum, value -> new Range(value, range().max())));
        onUser(maximum, "value", () -> typed(maximum, value -> new Range(range().min(), value)));
        brightness.addChangeListener(event ->
                byUser(() -> setRange(span().max() - width(span()) * brightness.getValue() / STEPS, width(range()))));
        contrast.addChangeListener(event -> byUser(() -> setRange(
                middle(range()), width(span()) * Math.pow(CONTRAST_REACH, 1 - 2.0 * contrast.getValue() / STEPS))));
        channel.addActionListener(event -> byUser(() -> state.adjust(old -> old.with(
                channel.getSelectedIndex() == 0
                        ? OptionalInt.empty()
                        : OptionalInt.of(channel.getSelectedIndex() - 1)))));
        lut.addActionListener(event ->
                byUser(() -> state.adjust(old -> old.with(lut.getItemAt(lut.getSelectedIndex())))));
        state.onChange(this::showState);
    }

    /** Sets the range that shows the current picture best. */
    public void auto() {
        state.whenSharp(whole -> state.adjust(old -> old.with(Histogram.autoRange(whole.pixels(), old))));
    }

    public void reset() {
        state.adjust(old -> Adjustments.NONE);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        state.setExactValues(visible);
        showState();
    }

    private void layOut() {
        JLabel title = new JLabel(Bundle.AdjustPanel_title());
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        reduced.setForeground(ThemeColours.quietText());
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.weightx = 1;
        row.fill = GridBagConstraints.HORIZONTAL;
        row.insets = new Insets(4, 0, 4, 0);
        view.setMinimumSize(new Dimension(view.getPreferredSize().width, LOWEST_HISTOGRAM));
        for (JComponent half : List.of(brightness, contrast, lut)) {
            half.setPreferredSize(new Dimension(view.getPreferredSize().width / 2, half.getPreferredSize().height));
        }
        List.of(
                        title,
                        view,
                        reduced,
                        pair(
                                labelled(Bundle.AdjustPanel_minimum(), minimum),
                                labelled(Bundle.AdjustPanel_maximum(), maximum)),
                        pair(
                                labelled(Bundle.AdjustPanel_brightness(), brightness),
                                labelled(Bundle.AdjustPanel_contrast(), contrast)),
                        pair(
                                button(Bundle.AdjustPanel_auto(), this::auto),
                                button(Bundle.AdjustPanel_reset(), this::reset)),
                        pair(labelled(Bundle.AdjustPanel_channel(), channel), labelled(Bundle.AdjustPanel_lut(), lut)))
                .forEach(part -> add(part, row));
        row.weighty = 1;
        add(Box.createGlue(), row);
    }

    private void showState() {
        Picture whole =
                state.whole().filter(picture -> isVisible() && state.isSharp()).orElse(null);
        if (whole == null) {
            return;
        }
        count(new Counted(whole, state.adjustments().channel()));
        showingState = true;
        view.show(histogram, range());
        reduced.setVisible(!whole.pixels().size().equals(whole.description().size()));
        showValue(minimum, calibration().valueOf(range().min()));
        showValue(maximum, calibration().valueOf(range().max()));
        if (!brightness.getValueIsAdjusting() && !contrast.getValueIsAdjusting()) {
            brightness.setValue((int) Math.round(STEPS * (span().max() - middle(range())) / width(span())));
            contrast.setValue((int) Math.round(
                    STEPS * (1 - Math.log(Math.abs(width(range())) / width(span())) / Math.log(CONTRAST_REACH)) / 2));
        }
        channel.setEnabled(whole.pixels().isColour());
        channel.setSelectedIndex(state.adjustments().channel().orElse(-1) + 1);
        lut.setSelectedItem(state.adjustments().lut());
        showingState = false;
    }

    private void count(Counted wanted) {
        if (wanted.equals(counted)) {
            return;
        }
        counted = wanted;
        COUNTING.execute(() -> {
            Histogram result = Histogram.of(wanted.picture().pixels(), Adjustments.NONE.with(wanted.channel()));
            EventQueue.invokeLater(() -> {
                if (wanted.equals(counted)) {
                    histogram = result;
                    showState();
                }
            });
        });
    }

    private Range range() {
        return state.adjustments()
                .range()
                .or(() -> state.whole().map(Picture::range))
                .orElse(new Range(0, 255));
    }

    private Range span() {
        return histogram == null ? range() : histogram.span();
    }

    private Calibration calibration() {
        return state.description().map(Description::calibration).orElse(Calibration.NONE);
    }

    private void setRange(double middle, double width) {
        state.adjust(old -> old.with(new Range(middle - width / 2, middle + width / 2)));
    }

    private void typed(JFormattedTextField field, DoubleFunction<Range> rangeWith) {
        Range typed = rangeWith.apply(
                (((Number) field.getValue()).doubleValue() - calibration().valueOffset())
                        / calibration().valueScale());
        state.adjust(old -> width(typed) != 0 ? old.with(typed) : old);
    }

    private void onUser(JComponent field, String property, Runnable change) {
        field.addPropertyChangeListener(property, event -> byUser(change));
    }

    private void byUser(Runnable change) {
        if (!showingState) {
            change.run();
        }
    }

    /** Leaves alone what the user is typing while the pointer moves. */
    private static void showValue(JFormattedTextField field, double value) {
        if (!Double.valueOf(value).equals(field.getValue())) {
            field.setValue(value);
        }
    }

    private static double width(Range range) {
        return range.max() - range.min();
    }

    private static double middle(Range range) {
        return (range.min() + range.max()) / 2;
    }

    private static JFormattedTextField numberField() {
        JFormattedTextField field = new JFormattedTextField(new DecimalFormat("0.####"));
        field.setColumns(6);
        return field;
    }

    private static JButton button(String name, Runnable code) {
        JButton button = new JButton(new RunnableAction(name, code));
        button.setFocusable(false);
        return button;
    }

    private static JComponent labelled(String name, JComponent field) {
        JLabel label = new JLabel(name);
        label.setLabelFor(field);
        JPanel panel = new JPanel(new BorderLayout(0, 2));
        panel.add(label, BorderLayout.PAGE_START);
        panel.add(field);
        return panel;
    }

    private static JComponent pair(JComponent first, JComponent second) {
        JPanel panel = new JPanel(new GridLayout(1, 2, 8, 0));
        panel.add(first);
        panel.add(second);
        return panel;
    }
}
