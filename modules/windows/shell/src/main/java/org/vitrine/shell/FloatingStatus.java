package org.vitrine.shell;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ContainerEvent;
import java.awt.event.ContainerListener;
import java.util.Objects;
import javax.swing.Box;
import javax.swing.JFrame;
import javax.swing.SwingConstants;
import org.openide.awt.StatusDisplayer;
import org.openide.awt.StatusLineElementProvider;
import org.openide.util.Lookup;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.Toast;
import org.vitrine.widgets.FloatingPanel;

/** Shows what the platform's status line would, but only while there is something: its texts, and the tasks under way. */
@OnShowing
public final class FloatingStatus implements Runnable {
    @Override
    public void run() {
        StatusDisplayer status = StatusDisplayer.getDefault();
        status.addChangeListener(event -> {
            String text = status.getStatusText();
            if (!text.isBlank()) {
                EventQueue.invokeLater(() -> Toast.show(text));
            }
        });
        Elements elements = new Elements();
        Lookup.getDefault().lookupAll(StatusLineElementProvider.class).stream()
                .map(StatusLineElementProvider::getStatusLineElement)
                .filter(Objects::nonNull)
                .forEach(elements::include);
    }

    private static final class Elements extends FloatingPanel {
        /** An element with nothing to say still has its separator. */
        private static final int NARROWEST = 16;

        private final Box row = Box.createHorizontalBox();

        Elements() {
            super(SwingConstants.TRAILING);
            add(row);
        }

        void include(Component element) {
            row.add(element);
            element.addComponentListener(new ComponentAdapter() {
                @Override
                public void componentShown(ComponentEvent event) {
                    update();
                }

                @Override
                public void componentHidden(ComponentEvent event) {
                    update();
                }
            });
            if (element instanceof Container parts) {
                parts.addContainerListener(new ContainerListener() {
                    @Override
                    public void componentAdded(ContainerEvent event) {
                        EventQueue.invokeLater(Elements.this::update);
                    }

                    @Override
                    public void componentRemoved(ContainerEvent event) {
                        componentAdded(event);
                    }
                });
            }
            update();
        }

        private void update() {
            row.invalidate();
            if (row.getPreferredSize().width < NARROWEST) {
                withdraw();
            } else {
                floatOver((JFrame) WindowManager.getDefault().getMainWindow());
            }
        }
    }
}
