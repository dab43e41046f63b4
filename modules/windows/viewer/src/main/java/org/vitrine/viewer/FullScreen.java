package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Lends the middle of a window to a frame that covers the screen. The window stays the active one, so its keys go on working. */
public final class FullScreen {
    private final TopComponent home;
    private final JComponent content;
    private final Supplier<JComponent> keyboardOwner;
    private final ChangeSupport exits = new ChangeSupport(this);
    private @Nullable JFrame frame;
    private List<Component> hidden = List.of();

    public FullScreen(TopComponent home, JComponent content, Supplier<JComponent> keyboardOwner) {
        this.home = home;
        this.content = content;
        this.keyboardOwner = keyboardOwner;
    }

    void onExit(Runnable listener) {
        exits.addChangeListener(event -> listener.run());
    }

    public boolean isOn() {
        return frame != null;
    }

    public void toggle() {
        if (isOn()) {
            exit();
        } else {
            enter();
        }
    }

    void enter() {
        if (isOn()) {
            return;
        }
        Frame main = WindowManager.getDefault().getMainWindow();
        GraphicsConfiguration screen = main.getGraphicsConfiguration();
        frame = FirstPicture.handOver(keyboardOwner.get()).orElseGet(() -> frameCovering(screen));
        frame.setTitle(main.getTitle());
        frame.setIconImages(main.getIconImages());
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                exit();
            }

            @Override
            public void windowActivated(WindowEvent event) {
                keyboardOwner.get().requestFocusInWindow();
            }
        });
        frame.add(content);
        // What is left in the covered window would go on fetching and painting.
        hidden = Stream.of(home.getComponents()).filter(Component::isVisible).toList();
        hidden.forEach(part -> part.setVisible(false));
        frame.validate();
        frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(frame);
        frame.toFront();
        keyboardOwner.get().requestFocus();
    }

    static JFrame frameCovering(GraphicsConfiguration screen) {
        JFrame covering = new JFrame(screen);
        covering.setUndecorated(true);
        covering.setBounds(screen.getBounds());
        covering.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        return covering;
    }

    public void exit() {
        if (frame == null) {
            return;
        }
        JFrame leaving = frame;
        frame = null;
        leaving.getGraphicsConfiguration().getDevice().setFullScreenWindow(null);
        hidden.forEach(part -> part.setVisible(true));
        home.add(content, BorderLayout.CENTER);
        home.validate();
        leaving.dispose();
        keyboardOwner.get().requestFocus();
        exits.fireChange();
    }
}
