package org.vitrine.widgets;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** A line across a window about something that is amiss while the rest goes on. Hidden while it has no text. */
public final class Banner extends JPanel {
    private final JLabel label = new JLabel(Icons.get("warning"), SwingConstants.LEADING);
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));

    public Banner() {
        super(new BorderLayout());
        setBackground(ThemeColours.warningGround());
        setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 4));
        label.setIconTextGap(8);
        buttons.setOpaque(false);
        add(label, BorderLayout.CENTER);
        add(buttons, BorderLayout.LINE_END);
        setVisible(false);
    }

    /** The same line for an offer, where nothing is amiss. */
    public static Banner forOffer(String icon) {
        Banner banner = new Banner();
        banner.setBackground(ThemeColours.offerGround());
        banner.label.setIcon(Icons.get(icon));
        return banner;
    }

    public void show(String text, List<Action> actions) {
        label.setText(PlainText.of(text));
        label.setToolTipText(PlainText.of(text));
        buttons.removeAll();
        actions.forEach(action -> buttons.add(new JButton(action)));
        setVisible(!text.isEmpty());
        revalidate();
    }
}
