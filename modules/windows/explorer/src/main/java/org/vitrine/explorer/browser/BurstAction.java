package org.vitrine.explorer.browser;

import java.awt.event.ActionEvent;
import java.util.Optional;
import javax.swing.AbstractAction;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.Bursts;

/** Spreads out the selected stack, or stacks the selected photo's burst again. */
@ActionID(category = "View", id = "org.vitrine.explorer.burst")
@ActionRegistration(displayName = "#BurstAction.name", lazy = false)
@ActionReferences({
    @ActionReference(path = "Menu/View", position = 78),
    @ActionReference(path = "Shortcuts", name = "S-B")
})
@Messages("BurstAction.name=Open or Close the Stac&k")
public final class BurstAction extends AbstractAction {
    private final BrowserModel browsing = BrowserModel.get();

    public BurstAction() {
        super(Bundle.BurstAction_name());
        browsing.selection().onChange(() -> setEnabled(selected().isPresent()));
        browsing.folder().onChange(() -> setEnabled(selected().isPresent()));
        setEnabled(selected().isPresent());
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        selected().ifPresent(browsing.folder()::toggle);
    }

    private Optional<Bursts.Burst> selected() {
        return browsing.selection().lead().flatMap(browsing.folder().rows().bursts()::of);
    }
}
