package org.vitrine.explorer.browser;

import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.ToolBars;

/** A button for each folder of the trail. Where they do not fit, those nearest the root slide out of sight. */
final class Breadcrumb extends JPanel {
    private static final int LONGEST_NAME = 220;

    private final Navigation navigation;
    private final JToolBar crumbs = ToolBars.create();

    Breadcrumb(Navigation navigation) {
        super(null);
        this.navigation = navigation;
        add(crumbs);
        navigation.onChange(this::rebuild);
        rebuild();
    }

    @Override
    public void doLayout() {
        int width = crumbs.getPreferredSize().width;
        crumbs.setBounds(Math.min(0, getWidth() - width), 0, width, getHeight());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, crumbs.getPreferredSize().height);
    }

    private void rebuild() {
        crumbs.removeAll();
        navigation.trail().ifPresent(trail -> {
            for (int count = 1; count <= trail.places().size(); count++) {
                if (count > 1) {
                    JLabel separator = new JLabel("›");
                    separator.setForeground(ThemeColours.quietText());
                    crumbs.add(separator);
                }
                crumbs.add(crumb(trail.first(count), count == trail.places().size()));
            }
        });
        revalidate();
        repaint();
    }

    private JButton crumb(FolderTrail target, boolean current) {
        String name = PlainText.fitted(target.end().name(), getFontMetrics(getFont()), LONGEST_NAME);
        JButton button = new JButton(new RunnableAction(PlainText.of(name), () -> navigation.go(target)));
        button.setFocusable(false);
        button.setToolTipText(PlainText.of(Locations.display(target.end().location())));
        if (current) {
            button.setFont(button.getFont().deriveFont(Font.BOLD));
        }
        return button;
    }
}
