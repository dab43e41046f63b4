package org.vitrine.shell;

import java.awt.Frame;
import java.beans.PropertyChangeListener;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.SidePanels;

/** Keeps the main window's title on what its middle shows. */
@OnShowing
public final class WindowTitle implements Runnable {
    private final PropertyChangeListener listener = change -> follow();
    private @Nullable TopComponent followed;

    @Override
    public void run() {
        TopComponent.getRegistry().addPropertyChangeListener(listener);
        Optional.ofNullable(WindowManager.getDefault().findMode("editor"))
                .ifPresent(middle -> middle.addPropertyChangeListener(listener));
        follow();
    }

    @Messages({"# {0} - a folder or an image", "WindowTitle.subject={0} - Vitrine", "WindowTitle.none=Vitrine"})
    private void follow() {
        TopComponent front = SidePanels.frontOfMiddle().orElse(null);
        if (!Objects.equals(front, followed)) {
            if (followed != null) {
                followed.removePropertyChangeListener(AppTopComponent.SUBJECT, listener);
            }
            followed = front;
            if (front != null) {
                front.addPropertyChangeListener(AppTopComponent.SUBJECT, listener);
            }
        }
        String subject = front == null
                ? ""
                : front.getClientProperty(AppTopComponent.SUBJECT) instanceof String own
                        ? own
                        : Objects.toString(front.getName(), "");
        String title = subject.isEmpty() ? Bundle.WindowTitle_none() : Bundle.WindowTitle_subject(subject);
        Frame window = WindowManager.getDefault().getMainWindow();
        if (!title.equals(window.getTitle())) {
            window.setTitle(title);
        }
    }
}
