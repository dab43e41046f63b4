package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.widgets.ToggleAction;

/** The one panel beside the picture. It shows one tool at a time, in place of the panels on the right. */
final class ToolPanel extends JPanel {
    private final Map<ToggleAction, JComponent> tools = new LinkedHashMap<>();
    private boolean viewerShowing;

    ToolPanel() {
        super(new BorderLayout());
        setVisible(false);
    }

    void add(ToggleAction toggle, JComponent tool) {
        tools.put(toggle, tool);
        toggle.onChange(() -> follow(toggle));
        follow(toggle);
    }

    void setViewerShowing(boolean showing) {
        viewerShowing = showing;
        // The window system is in the middle of a change.
        EventQueue.invokeLater(this::makeRoom);
    }

    private void follow(ToggleAction changed) {
        JComponent tool = Objects.requireNonNull(tools.get(changed));
        tool.setVisible(changed.isOn());
        if (changed.isOn()) {
            add(tool, BorderLayout.CENTER);
            tools.keySet().stream()
                    .filter(other -> !other.equals(changed) && other.isOn())
                    .forEach(other -> other.set(false));
        } else {
            remove(tool);
        }
        setVisible(getComponentCount() > 0);
        revalidate();
        repaint();
        makeRoom();
    }

    private void makeRoom() {
        if (viewerShowing && isVisible()) {
            SidePanels.hide(SidePanels.Reason.TOOLS);
        } else {
            SidePanels.restore(SidePanels.Reason.TOOLS);
        }
    }
}
