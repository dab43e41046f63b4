package org.vitrine.viewer;

import javax.swing.Timer;
import org.openide.windows.OnShowing;

/** Builds the viewer ahead of its first use, a part at a time, since all at once would hold up the event thread. */
@OnShowing
public final class ViewerWarmUp implements Runnable {
    private static final int GAP_MILLIS = 100;

    @Override
    public void run() {
        later(() -> build(ViewerTopComponent.find()));
    }

    private static void build(ViewerTopComponent viewer) {
        if (!viewer.isBuilt()) {
            later(() -> {
                viewer.buildPart();
                build(viewer);
            });
        }
    }

    private static void later(Runnable step) {
        Timer timer = new Timer(GAP_MILLIS, event -> step.run());
        timer.setRepeats(false);
        timer.start();
    }
}
