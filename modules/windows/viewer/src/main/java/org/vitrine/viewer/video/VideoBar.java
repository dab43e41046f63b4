package org.vitrine.viewer.video;

import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.swing.ActionMap;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToolBar;
import javax.swing.Timer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.video.VideoTime;
import org.vitrine.viewer.ViewerActions;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.ToolBars;

/** The controls that lie over the foot of a video, in full screen too. They make way while it plays undisturbed. */
@Messages({
    "VideoBar.position=Position in the video",
    "VideoBar.silent=No sound device",
    "VideoBar.live=Live Photo",
    "VideoBar.motion=Motion photo"
})
public final class VideoBar extends JPanel {

    private static final int SHOWN_MILLIS = 2500;
    private static final int MARGIN = 12;
    private static final int WIDEST_SLIDER = 420;

    private final VideoPlayer player;
    private final JToolBar bar = ToolBars.create();
    private final JButton play;
    private final JButton mute;
    private final JSlider position = new JSlider();
    private final JLabel text = new JLabel();
    private final List<JComponent> forVideos;
    private final Timer attention = new Timer(SHOWN_MILLIS, event -> update());
    private boolean showingState;

    public VideoBar(VideoPlayer player, ImageCanvas canvas, ActionMap actions) {
        super(new GridBagLayout());
        this.player = player;
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder(0, MARGIN, MARGIN, MARGIN));
        play = ToolBars.button("Image", ViewerActions.PLAY, actions);
        mute = ToolBars.button("Image", ViewerActions.MUTE, actions);
        JButton back = ToolBars.button("Go", ViewerActions.PREVIOUS_PAGE, actions);
        JButton forward = ToolBars.button("Go", ViewerActions.NEXT_PAGE, actions);
        forVideos = List.of(back, forward, position);
        List.of(play, back, forward, position, text, mute).forEach(bar::add);
        text.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 6));
        position.setFocusable(false);
        position.setPreferredSize(new Dimension(WIDEST_SLIDER, position.getPreferredSize().height));
        position.setMinimumSize(new Dimension(WIDEST_SLIDER / 4, position.getPreferredSize().height));
        position.getAccessibleContext().setAccessibleName(Bundle.VideoBar_position());
        position.addChangeListener(event -> {
            if (!showingState) {
                player.seek(Duration.ofMillis(position.getValue()));
            }
        });
        add(bar);
        attention.setRepeats(false);
        canvas.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                attention.restart();
            }
        });
        player.onChange(this::update);
        update();
    }

    private void update() {
        Optional<PlayableClip> clip = player.clip();
        boolean inUse = attention.isRunning() || position.getValueIsAdjusting() || isUnderPointer();
        setVisible(clip.isPresent() && (!player.isPlaying() || inUse));
        if (clip.isEmpty()) {
            return;
        }
        play.setIcon(Icons.forButton(player.isPlaying() ? "pause" : "play"));
        mute.setIcon(Icons.forButton(player.isMuted() ? "mute" : "sound"));
        forVideos.forEach(part -> part.setVisible(player.isVideo()));
        String state = switch (clip.get().kind()) {
            case VIDEO -> VideoTime.text(player.position()) + " / " + VideoTime.text(player.length());
            case LIVE_PHOTO -> Bundle.VideoBar_live();
            case MOTION_PHOTO -> Bundle.VideoBar_motion();
        };
        text.setText(player.lacksSpeakers() ? state + "   " + Bundle.VideoBar_silent() : state);
        if (!position.getValueIsAdjusting()) {
            showingState = true;
            position.getModel().setRangeProperties(millisOf(player.position()), 0, 0, millisOf(player.length()), false);
            showingState = false;
        }
    }

    private boolean isUnderPointer() {
        return isShowing() && player.isPlaying() && bar.getMousePosition(true) != null;
    }

    private static int millisOf(Duration time) {
        return (int) Math.min(Integer.MAX_VALUE, time.toMillis());
    }
}
