package org.vitrine.viewer.compare;

import java.awt.BorderLayout;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.viewer.CanvasStage;
import org.vitrine.viewer.ViewCommands;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.Decorations;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;

/** One of the compared images, with its marks over it and its name under it. */
final class Pane extends JPanel {
    private static final int FRAME = 2;

    private final ViewState state = new ViewState();
    private final CanvasStage stage = new CanvasStage(state, () -> false);
    private final Decorations decorations = new Decorations();
    private final JLabel name = new JLabel(" ");
    private final JLabel facts = new JLabel("", SwingConstants.TRAILING);

    Pane() {
        super(new BorderLayout());
        JPanel caption = new JPanel(new BorderLayout(12, 0));
        caption.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        caption.add(name, BorderLayout.LINE_START);
        caption.add(facts, BorderLayout.CENTER);
        facts.setForeground(ThemeColours.quietText());
        add(stage, BorderLayout.CENTER);
        add(caption, BorderLayout.PAGE_END);
        canvas().addOverlay(g -> state.image()
                .ifPresent(image -> canvas().pictureBounds().ifPresent(bounds -> decorations.paint(g, image, bounds))));
        decorations.onChange(() -> {
            describe();
            canvas().repaint();
        });
        state.onChange(this::describe);
    }

    ViewState state() {
        return state;
    }

    ImageCanvas canvas() {
        return stage.canvas();
    }

    boolean shows(Entry image) {
        return state.image()
                .filter(own -> own.location().equals(image.location()))
                .isPresent();
    }

    void setActive(boolean active) {
        setBorder(BorderFactory.createLineBorder(active ? ThemeColours.accent() : getBackground(), FRAME));
        name.setFont(name.getFont().deriveFont(active ? Font.BOLD : Font.PLAIN));
    }

    @Messages({
        "# {0} - width",
        "# {1} - height",
        "# {2} - zoom",
        "Pane.facts={2}   {0,number,#} × {1,number,#}",
        "# {0} - page",
        "# {1} - count",
        "# {2} - size and zoom",
        "Pane.paged=Page {0} / {1}   {2}"
    })
    private void describe() {
        state.image().ifPresent(image -> {
            name.setText(PlainText.of(image.displayName()));
            name.setToolTipText(PlainText.of(Locations.display(image.location())));
            canvas().getAccessibleContext().setAccessibleName(decorations.spokenName(image));
        });
        String size = state.description()
                .map(known ->
                        Bundle.Pane_facts(known.size().width(), known.size().height(), ViewCommands.zoomOf(state)))
                .orElse("");
        facts.setText(state.pages() > 1 ? Bundle.Pane_paged(state.page() + 1, state.pages(), size) : size);
    }
}
