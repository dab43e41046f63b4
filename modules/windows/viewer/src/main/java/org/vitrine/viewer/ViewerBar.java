package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.List;
import javax.swing.ActionMap;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToolBars;

/** The buttons above the picture, with the position in the folder, the zoom and the page stepper. */
@Messages({
    "# {0} - position",
    "# {1} - count",
    "ViewerBar.position={0} / {1}",
    "ViewerBar.positionName=Position in the folder",
    "ViewerBar.zoomName=Zoom",
    "ViewerBar.page=Page",
    "# {0} - page",
    "# {1} - count",
    "ViewerBar.pageOf=Page {0} / {1}"
})
final class ViewerBar extends JPanel {
    private final ViewState state;
    private final ImageSequence sequence;
    private final AnimationPlayer player;
    private final ActionMap actions;
    private final JLabel position = readout("000 / 000", Bundle.ViewerBar_positionName());
    private final JLabel zoom = readout("0000%", Bundle.ViewerBar_zoomName());
    private final JToolBar stepper = ToolBars.create();
    private final JToolBar extensions = ToolBars.create();
    private final JLabel page = new JLabel();
    private final JSlider pages = new JSlider();
    private final JButton play;
    private boolean showingState;

    ViewerBar(ViewState state, ImageSequence sequence, AnimationPlayer player, ActionMap actions) {
        super(new BorderLayout());
        this.state = state;
        this.sequence = sequence;
        this.player = player;
        this.actions = actions;
        JToolBar bar = ToolBars.create();
        bar.add(ToolBars.button(
                new JButton(), new RunnableAction(Bundle.CanvasStage_browse(), Browser.getDefault()::show), "grid"));
        bar.addSeparator();
        List.of(button("Go", ViewerActions.PREVIOUS), position, button("Go", ViewerActions.NEXT))
                .forEach(bar::add);
        bar.add(Box.createHorizontalGlue());
        ViewCommands.addButtons(bar, actions, List.of(zoom));
        bar.add(ToolBars.button(new JToggleButton(), ViewerActions.keepZoom(), "keep-zoom"));
        bar.add(ToolBars.button(new JToggleButton(), ViewerActions.adjustPanel(), "adjust"));
        bar.add(extensions);
        extensions.setBorder(null);
        bar.add(button("View", SlideshowAction.ID));
        bar.add(SidePanels.button());
        bar.add(button("View", SharedActions.FULL_SCREEN));

        play = button("Image", ViewerActions.PLAY);
        pages.setFocusable(false);
        pages.getAccessibleContext().setAccessibleName(Bundle.ViewerBar_page());
        pages.addChangeListener(event -> {
            if (!showingState) {
                int chosen = pages.getValue();
                player.setPaused(true);
                state.setPage(chosen);
            }
        });
        page.setHorizontalAlignment(SwingConstants.CENTER);
        List.of(play, button("Go", ViewerActions.PREVIOUS_PAGE), page, button("Go", ViewerActions.NEXT_PAGE), pages)
                .forEach(stepper::add);
        add(bar, BorderLayout.PAGE_START);
        add(stepper, BorderLayout.PAGE_END);
        state.onChange(this::update);
        player.onChange(this::update);
        sequence.addChangeListener(event -> update());
        update();
    }

    /** The part of the bar that extensions add their buttons to. */
    JToolBar extensions() {
        return extensions;
    }

    private void update() {
        position.setText(
                sequence.index() < 0
                        ? ""
                        : Bundle.ViewerBar_position(
                                sequence.index() + 1, sequence.images().size()));
        zoom.setText(ViewCommands.zoomOf(state));
        stepper.setVisible(state.pages() > 1);
        if (stepper.isVisible()) {
            play.setVisible(player.isAnimation());
            play.setIcon(Icons.forButton(player.isPaused() ? "play" : "pause"));
            page.setText(Bundle.ViewerBar_pageOf(state.page() + 1, state.pages()));
            fixWidth(page, Bundle.ViewerBar_pageOf(state.pages(), state.pages()));
            showingState = true;
            pages.getModel().setRangeProperties(state.page(), 0, 0, state.pages() - 1, pages.getValueIsAdjusting());
            showingState = false;
        }
        fixWidth(
                position,
                Bundle.ViewerBar_position(
                        sequence.images().size(), sequence.images().size()));
    }

    /** Each action's key is also its id. */
    private JButton button(String category, String key) {
        return ToolBars.button(category, key, actions);
    }

    private static JLabel readout(String widest, String description) {
        JLabel label = new JLabel("", SwingConstants.CENTER);
        label.getAccessibleContext().setAccessibleDescription(description);
        fixWidth(label, widest);
        return label;
    }

    /** Keeps the buttons beside a changing number from moving under the pointer. */
    private static void fixWidth(JLabel label, String widest) {
        FontMetrics metrics = label.getFontMetrics(label.getFont());
        Dimension size = new Dimension(metrics.stringWidth(widest) + 12, metrics.getHeight());
        label.setPreferredSize(size);
        label.setMaximumSize(size);
    }
}
