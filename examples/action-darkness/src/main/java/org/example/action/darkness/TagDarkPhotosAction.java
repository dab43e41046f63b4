package org.example.action.darkness;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Entry;

/** The platform enables it while entries are selected, and hands them to its constructor. */
@ActionID(category = "Image", id = "org.example.action.darkness.tag")
@ActionRegistration(displayName = "#TagDarkPhotosAction.name")
@ActionReferences({
    @ActionReference(path = "Menu/Image", position = 9000),
    @ActionReference(path = "Vitrine/ImageMenu", position = 3900)
})
@Messages("TagDarkPhotosAction.name=Tag Dark Photos")
public final class TagDarkPhotosAction implements ActionListener {
    private final List<Entry> selected;

    public TagDarkPhotosAction(List<Entry> selected) {
        this.selected = List.copyOf(selected);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        RequestProcessor.getDefault().execute(() -> {
            try {
                StatusDisplayer.getDefault().setStatusText(Darkness.tagDarkOnes(selected).size() + " dark");
            } catch (IOException e) {
                StatusDisplayer.getDefault().setStatusText(e.getMessage());
            }
        });
    }
}
