package org.vitrine.viewer.compare;

import java.awt.GridLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ViewLink;

/** Lays out a pane for each image of the comparison. An image keeps its pane, and so its view, while others change. */
final class Panes extends JPanel {
    private final Comparison comparison;
    private final List<Pane> all =
            Stream.generate(Pane::new).limit(Comparison.MOST).toList();
    private final ViewLink link = new ViewLink(all.stream().map(Pane::state).toList());
    private List<Pane> used = List.of();

    Panes(Comparison comparison) {
        this.comparison = comparison;
        all.forEach(pane -> pane.canvas().addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                // Focus that only falls here, when another pane goes, must not change what the keys mark.
                if (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD
                        || event.getCause() == FocusEvent.Cause.TRAVERSAL_BACKWARD) {
                    activate(pane);
                }
            }
        }));
        all.forEach(pane -> pane.canvas().addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                activate(pane);
            }
        }));
        comparison.onChange(this::arrange);
    }

    List<Pane> all() {
        return all;
    }

    Pane active() {
        return used.isEmpty() ? all.get(0) : used.get(comparison.activeIndex());
    }

    void setLinked(boolean linked) {
        link.setLinked(linked, active().state());
    }

    private void activate(Pane pane) {
        comparison.activate(used.indexOf(pane));
    }

    private void arrange() {
        List<Entry> images = comparison.images();
        if (images.isEmpty()) {
            link.forget();
        }
        Deque<Pane> free = all.stream()
                .filter(pane -> images.stream().noneMatch(pane::shows))
                .sorted(Comparator.comparing(pane -> !used.contains(pane)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        used = images.stream().map(image -> paneFor(image, free)).toList();
        for (Pane pane : free) {
            pane.state().show(null, List.of());
            remove(pane);
        }
        setLayout(new GridLayout(used.size() == Comparison.MOST ? 2 : 1, 0));
        for (int index = 0; index < used.size(); index++) {
            Pane pane = used.get(index);
            if (!isAncestorOf(pane)) {
                add(pane, index);
            }
            pane.setActive(index == comparison.activeIndex());
        }
        revalidate();
        repaint();
    }

    private Pane paneFor(Entry image, Deque<Pane> free) {
        Optional<Pane> own = all.stream().filter(pane -> pane.shows(image)).findFirst();
        Pane pane = own.orElseGet(free::remove);
        pane.state().show(image, List.of());
        if (own.isEmpty()) {
            link.join(pane.state());
        }
        return pane;
    }
}
