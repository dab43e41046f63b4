package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Lends the stage to a window that covers the screen. The viewer stays the active window, so its keys go on working. */
final class FullScreen {
    private final TopComponent home;
    private final Stage stage;
    private @Nullable JFrame frame;

    FullScreen(TopComponent home, Stage stage) {
        this.home = home;
        this.stage = stage;
    }

    boolean isOn() {
        return frame != null;
    }

    void toggle() {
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
        frame = new JFrame(main.getTitle(), screen);
        frame.setIconImages(main.getIconImages());
        frame.setUndecorated(true);
        frame.setBounds(screen.getBounds());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                exit();
            }

            @Override
            public void windowActivated(WindowEvent event) {
                stage.canvas().requestFocusInWindow();
            }
        });
        frame.add(stage);
        screen.getDevice().setFullScreenWindow(frame);
    }

    void exit() {
        if (frame == null) {
            return;
        }
        JFrame leaving = frame;
        frame = null;
        leaving.getGraphicsConfiguration().getDevice().setFullScreenWindow(null);
        home.add(stage, BorderLayout.CENTER);
        home.validate();
        leaving.dispose();
        stage.canvas().requestFocus();
    }
}
