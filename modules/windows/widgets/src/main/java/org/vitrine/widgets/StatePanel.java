package org.vitrine.widgets;

import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;

/** Says in the middle of an empty area what is happening, and offers the way on. */
public final class StatePanel extends JPanel {
    private static final int TEXT_WIDTH = 340;

    private final JLabel text = new JLabel();
    private final JButton button = new JButton();
    private final JButton details = new JButton();

    public StatePanel() {
        super(new GridBagLayout());
        setOpaque(false);
        text.setHorizontalTextPosition(SwingConstants.CENTER);
        text.setVerticalTextPosition(SwingConstants.BOTTOM);
        text.setIconTextGap(14);
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.insets = new Insets(7, 0, 7, 0);
        add(text, place);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.CENTER, 8, 0));
        buttons.setOpaque(false);
        buttons.add(button);
        buttons.add(details);
        details.setVisible(false);
        add(buttons, place);
    }

    /** The way on, for a window that has nothing else to give the keyboard to. */
    public JButton button() {
        return button;
    }

    public void show(String icon, String title, String detail, @Nullable Action action) {
        text.setIcon(Icons.scaled(icon, 48));
        text.setText("<html><div style='text-align:center;width:" + TEXT_WIDTH + "px'><p style='font-size:larger'><b>"
                + PlainText.escaped(title) + "</b></p><p style='margin-top:6px'>" + PlainText.escaped(detail));
        text.getAccessibleContext().setAccessibleName(title + ". " + detail);
        button.setAction(action);
        button.setVisible(action != null);
        details.setVisible(false);
        setVisible(true);
    }

    @Messages({"StatePanel.retry=Retry", "StatePanel.details=Details"})
    public void showFailure(String title, Problem problem, Runnable retry) {
        Action again = new RunnableAction(Bundle.StatePanel_retry(), retry);
        show("warning", title, new Problem(problem.input(), problem.plainCause()).message(), again);
        if (!problem.details().isEmpty()) {
            details.setAction(new RunnableAction(
                    Bundle.StatePanel_details(), () -> show("warning", title, problem.message(), again)));
            details.setVisible(true);
        }
    }
}
