package org.vitrine.catalog.ui;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.vitrine.marks.api.Marks;

/** A heart, five stars, a cross and the colour labels, which both the Marks window and the filter bar show. */
final class MarkButtons {

    /** What a click means. */
    interface Clicks {
        void favourite();

        void stars(int count);

        void rejected();

        void label(ColourLabel label);
    }

    private final JToggleButton favourite;
    private final JToggleButton rejected;
    private final List<JToggleButton> stars = new ArrayList<>();
    private final Map<ColourLabel, JToggleButton> labels = new EnumMap<>(ColourLabel.class);
    private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    private final Dimension oneLine;
    private Marks shown = Marks.NONE;

    /** @param naming turns the name of a mark into that of its button */
    MarkButtons(UnaryOperator<String> naming, Clicks clicks) {
        favourite = add(MarkSymbol.HEART, naming.apply(Bundle.MarkEdits_favourite()), clicks::favourite);
        panel.add(Box.createHorizontalStrut(4));
        IntStream.rangeClosed(1, Marks.MOST_STARS)
                .forEach(count -> stars.add(
                        add(MarkSymbol.STAR, naming.apply(Bundle.MarkBadges_stars(count)), () -> clicks.stars(count))));
        rejected = add(MarkSymbol.CROSS, naming.apply(Bundle.MarkBadges_rejected()), clicks::rejected);
        panel.add(Box.createHorizontalStrut(4));
        for (ColourLabel label : ColourLabel.values()) {
            labels.put(
                    label,
                    add(MarkSymbol.dot(label.colour()), naming.apply(label.displayName()), () -> clicks.label(label)));
        }
        oneLine = panel.getPreferredSize();
        panel.setMaximumSize(oneLine);
        panel.setMinimumSize(oneLine);
    }

    /** Takes two lines where one would cut the labels off. */
    void fitInto(int width) {
        Dimension size = width >= oneLine.width ? oneLine : new Dimension(width, 2 * oneLine.height);
        panel.setMinimumSize(size);
        panel.setPreferredSize(size);
    }

    JComponent component() {
        return panel;
    }

    void setEnabled(boolean enabled) {
        Stream.of(panel.getComponents()).forEach(button -> button.setEnabled(enabled));
    }

    void show(Marks marks) {
        shown = marks;
        favourite.setSelected(marks.favourite());
        rejected.setSelected(marks.rating() == Marks.REJECTED);
        IntStream.range(0, stars.size()).forEach(index -> stars.get(index).setSelected(index < marks.rating()));
        labels.forEach((label, button) -> button.setSelected(label.isOn(marks)));
    }

    private JToggleButton add(MarkSymbol glyph, String name, Runnable click) {
        JToggleButton button = glyph.button(name, () -> {
            // A button lights up when its mark is stored, not when it is clicked.
            show(shown);
            click.run();
        });
        button.setRequestFocusEnabled(false);
        panel.add(button);
        return button;
    }
}
