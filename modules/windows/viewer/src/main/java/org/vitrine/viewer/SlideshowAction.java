package org.vitrine.viewer;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.widgets.Icons;

/** Starts the slideshow from any window, or ends it. */
@ActionID(category = "View", id = SlideshowAction.ID)
@ActionRegistration(displayName = "#SlideshowAction.name", iconBase = Icons.BASE + "slideshow.svg")
@ActionReferences({
    @ActionReference(path = "Menu/View", position = 3150),
    @ActionReference(path = "Shortcuts", name = "F9")
})
@Messages("SlideshowAction.name=Sli&deshow")
public final class SlideshowAction implements ActionListener {
    static final String ID = "org.vitrine.viewer.slideshow";

    @Override
    public void actionPerformed(ActionEvent event) {
        ViewerTopComponent.bringToFront().slideshow().toggle();
    }
}
