package org.vitrine.library.ui.map;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.Thumbnails;
import org.vitrine.widgets.ToolBars;

/** A search's matches on the map, as clusters that open into the grid. */
public final class MatchMap extends JPanel {
    private static final RequestProcessor CLUSTERING = new RequestProcessor("Vitrine clusters");

    /** A cluster spans a quarter of a tile's width. */
    private static final int LEVELS_BELOW_ZOOM = 2;

    private static final int CLOSEST_FIRST_ZOOM = 10;
    private static final int KEY_PIXELS = 120;

    private final transient LiveSearch search;
    private final transient Consumer<String> open;
    private final JLabel none = new JLabel();
    private final MapCanvas canvas = new MapCanvas() {
        @Override
        void setView(MapView view) {
            super.setView(view);
            pins.forEach(pin -> pin.placeIn(view));
            cluster();
        }
    };

    /** Larger than a pin, which so is filled by the middle of its picture. */
    private final transient Thumbnails thumbnails = new Thumbnails(canvas, ClusterPin.PICTURE * 3 / 2);

    private List<ClusterPin> pins = List.of();
    private List<Matches.Cluster> pinned = List.of();
    private @Nullable String fittedTo;
    private boolean busy;
    private boolean due;

    /** @param open gets the filter of a cluster that the user chose */
    @Messages({
        "MatchMap.name=Map",
        "MatchMap.none=None of these pictures says where it was taken.",
        "MatchMap.in=Zoom In",
        "MatchMap.out=Zoom Out",
        "MatchMap.all=Show All",
        "MatchMap.streets=Street Map..."
    })
    public MatchMap(LiveSearch search, Consumer<String> open) {
        super(new BorderLayout());
        this.search = search;
        this.open = open;
        canvas.setFocusable(true);
        canvas.getAccessibleContext().setAccessibleName(Bundle.MatchMap_name());
        JToolBar bar = ToolBars.create();
        bar.add(ToolBars.button(new JButton(), new RunnableAction(Bundle.MatchMap_out(), () -> zoom(-1)), "zoom-out"));
        bar.add(ToolBars.button(new JButton(), new RunnableAction(Bundle.MatchMap_in(), () -> zoom(1)), "zoom-in"));
        bar.add(ToolBars.button(new JButton(), new RunnableAction(Bundle.MatchMap_all(), this::showAll), "fit"));
        bar.add(Box.createHorizontalStrut(8));
        bar.add(none);
        bar.add(Box.createHorizontalGlue());
        bar.add(new JButton(new RunnableAction(Bundle.MatchMap_streets(), () -> {
            StreetTiles.askForServer();
            repaint();
        })));
        add(canvas, BorderLayout.CENTER);
        add(bar, BorderLayout.PAGE_END);
        installInput();
        search.onChange(this::cluster);
        addHierarchyListener(event -> cluster());
    }

    public void focus() {
        canvas.requestFocusInWindow();
    }

    public void zoom(int steps) {
        canvas.setView(
                canvas.view().zoomed(steps, new Point2D.Double(canvas.getWidth() / 2.0, canvas.getHeight() / 2.0)));
    }

    private void showAll() {
        fittedTo = null;
        cluster();
    }

    private void installInput() {
        MouseAdapter mouse = new MouseAdapter() {
            private Point last = new Point();

            @Override
            public void mousePressed(MouseEvent event) {
                focus();
                last = event.getPoint();
                if (event.getClickCount() == 2) {
                    canvas.setView(canvas.view().zoomed(1, last));
                }
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                canvas.setView(canvas.view().panned(last.x - event.getX(), last.y - event.getY()));
                last = event.getPoint();
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                canvas.setView(canvas.view().zoomed(-event.getWheelRotation(), event.getPoint()));
            }
        };
        canvas.addMouseListener(mouse);
        canvas.addMouseMotionListener(mouse);
        canvas.addMouseWheelListener(mouse);
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, -1), "DOWN", new Point(0, 1))
                .forEach((key, way) -> RunnableAction.bindWithin(
                        canvas,
                        key,
                        () -> canvas.setView(canvas.view().panned(way.x * KEY_PIXELS, way.y * KEY_PIXELS))));
    }

    private void cluster() {
        LiveSearch.Outcome outcome = search.outcome().orElse(null);
        due = true;
        if (busy || outcome == null || !canvas.isShowing() || canvas.getWidth() < 1) {
            return;
        }
        due = false;
        busy = true;
        MapView asked = canvas.view();
        boolean fits = !outcome.query().equals(fittedTo);
        CLUSTERING.execute(() -> {
            Matches matches = outcome.matches();
            Optional<Rectangle2D> extent = fits ? matches.extent() : Optional.empty();
            MapView view = extent.map(area -> MapView.around(area, CLOSEST_FIRST_ZOOM, asked.width(), asked.height()))
                    .orElse(asked);
            // A margin keeps the clusters at the edge whole.
            Rectangle2D area = view.resized(view.width() + MapView.TILE, view.height() + MapView.TILE)
                    .area();
            area.add(view.area());
            List<Matches.Cluster> clusters = matches.clusters(area, view.zoom() + LEVELS_BELOW_ZOOM);
            Map<Integer, FoundPicture> covers = coversOf(clusters, matches);
            EventQueue.invokeLater(() -> {
                if (fits) {
                    none.setText(extent.isPresent() ? "" : Bundle.MatchMap_none());
                    fittedTo = extent.isPresent() ? outcome.query() : null;
                    extent.ifPresent(found -> canvas.setView(view.resized(canvas.getWidth(), canvas.getHeight())));
                }
                pin(clusters, cluster -> covers.get(matches.idAt(cluster.cover())));
                if (canvas.isShowing()) {
                    thumbnails.want(pins.stream().map(ClusterPin::cover).toList(), 0, pins.size() - 1);
                }
                busy = false;
                if (due) {
                    cluster();
                }
            });
        });
    }

    private static Map<Integer, FoundPicture> coversOf(List<Matches.Cluster> clusters, Matches matches) {
        try {
            return matches
                    .pictures(clusters.stream()
                            .mapToInt(cluster -> matches.idAt(cluster.cover()))
                            .toArray())
                    .stream()
                    .collect(Collectors.toMap(FoundPicture::id, picture -> picture));
        } catch (IOException e) {
            Logger.getLogger(MatchMap.class.getName()).log(Level.FINE, "The next search reports this", e);
            return Map.of();
        }
    }

    private void pin(List<Matches.Cluster> clusters, Function<Matches.Cluster, @Nullable FoundPicture> coverOf) {
        if (clusters.equals(pinned) && pins.size() == clusters.size()) {
            return;
        }
        if (pins.stream().anyMatch(ClusterPin::isFocusOwner)) {
            focus();
        }
        pinned = clusters;
        pins = clusters.stream()
                .flatMap(cluster -> Stream.ofNullable(coverOf.apply(cluster))
                        .map(cover -> new ClusterPin(cluster, cover, thumbnails, () -> open.accept(cluster.filter()))))
                .toList();
        canvas.removeAll();
        for (ClusterPin pin : pins) {
            pin.placeIn(canvas.view());
            canvas.add(pin);
        }
        canvas.repaint();
    }
}
