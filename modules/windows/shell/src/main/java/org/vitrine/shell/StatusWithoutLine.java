package org.vitrine.shell;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.util.Objects;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.openide.awt.StatusDisplayer;
import org.openide.awt.StatusLineElementProvider;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.Toast;

/** Shows what the platform's status line would, without its room: texts as toasts, and the tasks under way beside the menus. */
@OnShowing
public final class StatusWithoutLine implements Runnable {
    @Override
    public void run() {
        StatusDisplayer status = StatusDisplayer.getDefault();
        status.addChangeListener(event -> {
            String text = status.getStatusText();
            if (!text.isBlank()) {
                EventQueue.invokeLater(() -> Toast.show(text));
            }
        });
        JFrame window = (JFrame) WindowManager.getDefault().getMainWindow();
        if (Utilities.isMac()) {
            // Its menus are at the top of the screen, which holds nothing else.
            window.add(elements(), BorderLayout.SOUTH);
        } else {
            window.getJMenuBar().add(elements());
        }
        window.validate();
    }

    /** They keep to the end, and where room is short it is their start that is cut off. */
    private static JComponent elements() {
        Box row = Box.createHorizontalBox();
        Lookup.getDefault().lookupAll(StatusLineElementProvider.class).stream()
                .map(StatusLineElementProvider::getStatusLineElement)
                .filter(Objects::nonNull)
                .forEach(row::add);
        JPanel rest = new JPanel(new FlowLayout(FlowLayout.TRAILING, 0, 0));
        rest.setOpaque(false);
        rest.add(row);
        rest.setMinimumSize(new Dimension());
        rest.setPreferredSize(new Dimension(0, row.getPreferredSize().height));
        return rest;
    }
}
