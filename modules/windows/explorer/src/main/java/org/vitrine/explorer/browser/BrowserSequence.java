package org.vitrine.explorer.browser;

import java.util.List;
import javax.swing.event.ChangeListener;
import org.openide.util.ChangeSupport;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.RowSelection;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.source.api.Entry;

/** The browser's images, as the viewer pages through them. */
@ServiceProvider(service = ImageSequence.class)
public final class BrowserSequence implements ImageSequence {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final RowSelection selection = BrowserModel.get().selection();

    public BrowserSequence() {
        selection.onChange(changes::fireChange);
    }

    @Override
    public List<Entry> images() {
        return selection.rows().images();
    }

    @Override
    public int index() {
        return selection.imageIndex();
    }

    @Override
    public void moveTo(int index) {
        selection.moveToImage(index);
    }

    @Override
    public boolean isLoading() {
        return selection.rows().contents().loading();
    }

    @Override
    public void showWindow() {
        Browser.getDefault().show();
    }

    @Override
    public void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    @Override
    public void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }
}
