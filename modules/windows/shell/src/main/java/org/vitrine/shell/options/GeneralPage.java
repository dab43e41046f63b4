package org.vitrine.shell.options;

import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.shell.colour.MonitorProfile;
import org.vitrine.shell.theme.Theme;
import org.vitrine.widgets.ActionHints;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.OptionsPage;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** The theme, the monitor's profile, and the switches that modules list in {@link ToggleAction#OPTIONS}. */
@OptionsPanelController.TopLevelRegistration(
        id = "Basics",
        categoryName = "#GeneralPage.name",
        iconBase = Icons.BASE + "options-general.svg",
        keywords = "#GeneralPage.keywords",
        keywordsCategory = "Basics",
        position = 10)
@Messages({
    "GeneralPage.name=General",
    "GeneralPage.keywords=theme, light, dark, colour, monitor, ICC, sidecars, XMP",
    "GeneralPage.appearance=Appearance",
    "GeneralPage.theme=&Theme:",
    "GeneralPage.behaviour=Viewing and Marking",
})
public final class GeneralPage extends OptionsPage {
    @Override
    protected void build() {
        heading(Bundle.GeneralPage_appearance());
        JComboBox<Theme> theme = new JComboBox<>(Theme.values());
        field(Bundle.GeneralPage_theme(), theme);
        bind(
                theme,
                Theme::chosen,
                theme::setSelectedItem,
                () -> theme.getItemAt(theme.getSelectedIndex()),
                Theme::choose);
        addMonitorProfile();
        heading(Bundle.GeneralPage_behaviour());
        for (Action action : Utilities.actionsForPath(ToggleAction.OPTIONS)) {
            if (action instanceof ToggleAction toggle) {
                checkBox(Actions.cutAmpersand((String) toggle.getValue(Action.NAME)), toggle::isOn, toggle::set);
                ActionHints.of(toggle)
                        .ifPresent(hint -> note(hint).setBorder(BorderFactory.createEmptyBorder(0, 24, 0, 0)));
            }
        }
    }

    @Messages({
        "GeneralPage.profile=Monitor p&rofile:",
        "GeneralPage.profileTitle=Monitor Profile",
        "GeneralPage.profileOfSystem=The system's",
        "GeneralPage.browse=Choose..."
    })
    private void addMonitorProfile() {
        JTextField file = new JTextField(26);
        file.putClientProperty("JTextField.placeholderText", Bundle.GeneralPage_profileOfSystem());
        bind(file, MonitorProfile::file, file::setText, () -> file.getText().strip(), MonitorProfile::setFile);
        Box line = Box.createHorizontalBox();
        line.add(labelFor(file, Bundle.GeneralPage_profile()));
        line.add(Box.createHorizontalStrut(10));
        line.add(file);
        line.add(Box.createHorizontalStrut(6));
        line.add(new JButton(new RunnableAction(
                Bundle.GeneralPage_browse(),
                () -> Choosers.file(Bundle.GeneralPage_profileTitle())
                        .ifPresent(chosen -> file.setText(chosen.toString())))));
        add(line, 8);
    }
}
