package org.vitrine.library.ui.model;

import java.util.List;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.openide.util.ChangeSupport;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.source.api.Entry;

/** A search's matches, as the viewer pages through them. */
public final class MatchSequence implements ImageSequence {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final LiveSearch search;
    private final PictureSelection selection;
    private final Runnable showWindow;

    public MatchSequence(LiveSearch search, PictureSelection selection, Runnable showWindow) {
        this.search = search;
        this.selection = selection;
        this.showWindow = showWindow;
        selection.onChange(changes::fireChange);
        search.onChange(changes::fireChange);
        search.onArrival(changes::fireChange);
    }

    @Override
    public List<Entry> images() {
        return search.entries();
    }

    @Override
    public int index() {
        return search.count() == 0 ? -1 : Math.max(0, selection.lead());
    }

    @Override
    public Optional<Entry> current() {
        return index() < 0 ? Optional.empty() : search.pictureAt(index()).map(FoundPicture::entry);
    }

    @Override
    public void moveTo(int index) {
        selection.selectOnly(index);
    }

    @Override
    public boolean isLoading() {
        return !search.isAnswered() || (index() >= 0 && current().isEmpty());
    }

    @Override
    public void showWindow() {
        showWindow.run();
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
