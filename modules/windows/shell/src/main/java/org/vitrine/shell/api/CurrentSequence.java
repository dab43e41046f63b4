package org.vitrine.shell.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** The sequence of the window that the user last had in front: the browser's, until another window offers its own. */
public final class CurrentSequence implements ImageSequence {
    static final CurrentSequence INSTANCE = new CurrentSequence();

    private final ChangeSupport changes = new ChangeSupport(this);
    private final ChangeListener relay = event -> changes.fireChange();
    private ImageSequence followed = ofBrowser();

    private CurrentSequence() {
        followed.addChangeListener(relay);
    }

    public static ImageSequence ofBrowser() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ImageSequence.class));
    }

    public static void follow(ImageSequence sequence) {
        if (!follows(sequence)) {
            INSTANCE.followed.removeChangeListener(INSTANCE.relay);
            INSTANCE.followed = sequence;
            sequence.addChangeListener(INSTANCE.relay);
            INSTANCE.changes.fireChange();
        }
    }

    public static boolean follows(ImageSequence sequence) {
        return INSTANCE.followed.equals(sequence);
    }

    @Override
    public List<Entry> images() {
        return followed.images();
    }

    @Override
    public int index() {
        return followed.index();
    }

    @Override
    public Optional<Entry> current() {
        return followed.current();
    }

    @Override
    public void moveTo(int index) {
        followed.moveTo(index);
    }

    @Override
    public boolean isLoading() {
        return followed.isLoading();
    }

    @Override
    public void showWindow() {
        followed.showWindow();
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
