package org.vitrine.plugins.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** Opens the platform's plugin manager on a tab that has a use: its first one is for update centres, and there are none. */
@ActionID(category = "Tools", id = "org.vitrine.plugins.manage")
@ActionRegistration(displayName = "#PluginsAction.name")
@ActionReference(path = "Menu/Tools", position = 1400)
@Messages("PluginsAction.name=Plu&gins...")
public final class PluginsAction implements ActionListener {
    /** The manager takes the command of an event with this id as the name of a tab. */
    private static final int NAMES_A_TAB = 100;

    @Override
    public void actionPerformed(ActionEvent event) {
        String tab = RunningPlugins.all().isEmpty() ? "local" : "installed";
        Actions.forID("System", "org.netbeans.modules.autoupdate.ui.actions.PluginManagerAction")
                .actionPerformed(new ActionEvent(event.getSource(), NAMES_A_TAB, tab));
    }
}
