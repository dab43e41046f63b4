package org.vitrine.viewer;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ViewState;

/** Moves through the sequence, and keeps the view on its current image. */
final class Pager implements ChangeListener {
    private final ImageSequence sequence;
    private final ViewState state;
    private int lastIndex;
    private int direction = 1;
    private List<Entry> expected = List.of();

    Pager(ImageSequence sequence, ViewState state) {
        this.sequence = sequence;
        this.state = state;
    }

    void start() {
        sequence.removeChangeListener(this);
        sequence.addChangeListener(this);
        follow();
    }

    void stop() {
        sequence.removeChangeListener(this);
        state.show(null, List.of());
    }

    void step(int by) {
        moveTo(sequence.index() + by);
    }

    /** Stops at either end. */
    void moveTo(int index) {
        if (!sequence.images().isEmpty()) {
            sequence.moveTo(Math.max(0, Math.min(sequence.images().size() - 1, index)));
        }
    }

    /** Fetches these ahead in place of the neighbours, until there are none. */
    void expect(List<Entry> upcoming) {
        expected = upcoming;
        follow();
    }

    @Override
    public void stateChanged(ChangeEvent event) {
        follow();
    }

    private void follow() {
        List<Entry> images = sequence.images();
        int index = sequence.index();
        if (index != lastIndex) {
            direction = index == lastIndex - 1 || index == images.size() - 1 ? -1 : 1;
            lastIndex = index;
        }
        List<Entry> neighbours = IntStream.of(direction, 2 * direction, -direction)
                .map(offset -> index + offset)
                .filter(neighbour -> neighbour >= 0 && neighbour < images.size())
                .mapToObj(images::get)
                .filter(Entry::isMedia)
                .toList();
        state.show(sequence.current().orElse(null), expected.isEmpty() ? neighbours : expected);
    }
}
