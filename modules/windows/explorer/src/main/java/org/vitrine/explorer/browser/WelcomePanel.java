package org.vitrine.explorer.browser;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.open.Connectors;
import org.vitrine.explorer.open.OpenActions;
import org.vitrine.explorer.open.Opener;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

/** What the browser shows while nothing is open. */
@Messages({
    "WelcomePanel.title=Vitrine",
    "WelcomePanel.hint=Open something to browse, or drop it on this window.",
    "WelcomePanel.folder=Open Folder",
    "WelcomePanel.archive=Open Archive",
    "WelcomePanel.url=Open URL",
    "WelcomePanel.recent=Recent"
})
final class WelcomePanel extends JPanel {
    private static final int RECENT_SHOWN = 6;
    private static final int BUTTON_WIDTH = 150;
    private static final int GAP = 12;

    private final Navigation navigation;
    private final JPanel recent = new JPanel(new GridLayout(0, 1));
    private final JPanel connectors = new JPanel();

    WelcomePanel(Navigation navigation) {
        super(new GridBagLayout());
        this.navigation = navigation;
        setOpaque(false);
        JLabel title = new JLabel(Bundle.WelcomePanel_title(), Icons.scaled("vitrine", 64), SwingConstants.CENTER);
        title.setFont(title.getFont().deriveFont(34f));
        title.setIconTextGap(16);
        JLabel hint = new JLabel(Bundle.WelcomePanel_hint(), SwingConstants.CENTER);
        hint.setForeground(ThemeColours.quietText());
        JPanel ways = new JPanel(new GridLayout(1, 0, GAP, 0));
        ways.setOpaque(false);
        JButton first = way(Bundle.WelcomePanel_folder(), "folder", new OpenActions.OpenFolder());
        // At the first launch no window is active, and the keyboard would fall to Quick Search.
        addHierarchyListener(event -> {
            if (isShowing() && TopComponent.getRegistry().getActivated() == null) {
                first.requestFocusInWindow();
            }
        });
        ways.add(first);
        ways.add(way(Bundle.WelcomePanel_archive(), "archive", new OpenActions.OpenArchive()));
        ways.add(way(Bundle.WelcomePanel_url(), "gallery", new OpenActions.OpenUrl()));
        connectors.setOpaque(false);
        recent.setOpaque(false);

        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.fill = GridBagConstraints.HORIZONTAL;
        row.insets = new Insets(10, 0, 10, 0);
        List.of(title, hint, ways, connectors, recent).forEach(part -> add(part, row));
        navigation.onChange(this::showRecent);
        showRecent();
        Connectors.onChange(this::showConnectors);
        showConnectors();
    }

    private void showConnectors() {
        connectors.removeAll();
        Connectors.actions().forEach(action -> connectors.add(new JButton(action)));
        revalidate();
    }

    private static JButton way(String name, String icon, ActionListener open) {
        JButton button = new JButton(name, Icons.scaled(icon, 48));
        button.setHorizontalTextPosition(SwingConstants.CENTER);
        button.setVerticalTextPosition(SwingConstants.BOTTOM);
        button.setPreferredSize(new Dimension(BUTTON_WIDTH, 104));
        button.addActionListener(new RunnableAction(
                () -> open.actionPerformed(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, name))));
        return button;
    }

    private void showRecent() {
        recent.removeAll();
        if (!navigation.recent().isEmpty()) {
            JLabel heading = new JLabel(Bundle.WelcomePanel_recent());
            heading.setForeground(ThemeColours.quietText());
            recent.add(heading);
        }
        navigation.recent().stream().limit(RECENT_SHOWN).forEach(place -> {
            String path = PlainText.fitted(
                    Locations.display(place.location()), getFontMetrics(getFont()), 3 * BUTTON_WIDTH - 3 * GAP);
            JButton link = new JButton(new RunnableAction(PlainText.of(path), () -> Opener.open(place.location())));
            link.setIcon(Icons.get(Icons.nameFor(place.location(), place.icon())));
            link.setHorizontalAlignment(SwingConstants.LEADING);
            link.putClientProperty("JButton.buttonType", "borderless");
            link.setBackground(ThemeColours.surround());
            recent.add(link);
        });
        revalidate();
    }
}
