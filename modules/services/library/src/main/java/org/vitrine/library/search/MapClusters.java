package org.vitrine.library.search;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.library.api.Matches;
import org.vitrine.library.index.Column;
import org.vitrine.library.index.Snapshot;

/** Gathers matches by the tiles of a web map, and joins the tiles whose pictures lie close together. */
final class MapClusters {
    private static final double SIDE = 1 << Column.POSITION_BITS;

    /** In tiles. A town on the border of two would otherwise get two pins, one over the other. */
    private static final double NEAREST_APART = 0.9;

    /** Enough for any screen. */
    private static final int MOST_TILES_ACROSS = 512;

    private static final class Group {
        final List<String> tiles = new ArrayList<>();
        long sumX;
        long sumY;
        int count;
        int cover = Integer.MAX_VALUE;

        double x() {
            return sumX / SIDE / count;
        }

        double y() {
            return sumY / SIDE / count;
        }

        void absorb(Group other) {
            tiles.addAll(other.tiles);
            sumX += other.sumX;
            sumY += other.sumY;
            count += other.count;
            cover = Math.min(cover, other.cover);
        }
    }

    private final Snapshot snapshot;

    /** By id, one more than the place among the matches. Going by id is how pictures lie in memory. */
    private final int[] places;

    MapClusters(Snapshot snapshot, int[] ids) {
        this.snapshot = snapshot;
        places = new int[snapshot.idLimit()];
        for (int place = 0; place < ids.length; place++) {
            places[ids[place]] = place + 1;
        }
    }

    Optional<Rectangle2D> extent() {
        Rectangle2D extent = null;
        for (int id = 0; id < places.length; id++) {
            if (isOnMap(id)) {
                double x = snapshot.get(Column.X, id) / SIDE;
                double y = PositionFilters.onMap(snapshot.get(Column.Y, id)) / SIDE;
                extent = extent != null ? extent : new Rectangle2D.Double(x, y, 0, 0);
                extent.add(x, y);
            }
        }
        return Optional.ofNullable(extent);
    }

    List<Matches.Cluster> within(Rectangle2D view, int level) {
        int left = tileAt(view.getMinX(), level);
        int top = tileAt(view.getMinY(), level);
        int across = Math.min(MOST_TILES_ACROSS, tileAt(view.getMaxX(), level) - left + 1);
        int down = Math.min(MOST_TILES_ACROSS, tileAt(view.getMaxY(), level) - top + 1);
        @Nullable Group[] tiles = new Group[across * down];
        for (int id = 0; id < places.length; id++) {
            if (isOnMap(id)) {
                int x = snapshot.get(Column.X, id);
                int y = PositionFilters.onMap(snapshot.get(Column.Y, id));
                int column = PositionFilters.tileOf(x, level) - left;
                int row = PositionFilters.tileOf(y, level) - top;
                if (column >= 0 && column < across && row >= 0 && row < down) {
                    Group tile = tiles[row * across + column];
                    if (tile == null) {
                        tile = new Group();
                        tile.tiles.add((left + column) + "/" + (top + row));
                        tiles[row * across + column] = tile;
                    }
                    tile.sumX += x;
                    tile.sumY += y;
                    tile.count++;
                    tile.cover = Math.min(tile.cover, places[id] - 1);
                }
            }
        }
        return joined(Stream.of(tiles).filter(Objects::nonNull).toList(), NEAREST_APART / (1 << level)).stream()
                .map(group -> new Matches.Cluster(
                        group.x(),
                        group.y(),
                        group.count,
                        group.cover,
                        "tile:" + level + "/" + String.join(",", group.tiles)))
                .toList();
    }

    private boolean isOnMap(int id) {
        return places[id] != 0 && snapshot.has(Column.POSITIONED, id);
    }

    private static int tileAt(double coordinate, int level) {
        return PositionFilters.tileOf((int) (coordinate * SIDE), level);
    }

    private static List<Group> joined(List<Group> tiles, double nearest) {
        List<Group> groups = new ArrayList<>();
        for (Group tile : tiles.stream()
                .sorted(Comparator.comparingInt(tile -> -tile.count))
                .toList()) {
            groups.stream()
                    .filter(group ->
                            Math.abs(group.x() - tile.x()) < nearest && Math.abs(group.y() - tile.y()) < nearest)
                    .findFirst()
                    .ifPresentOrElse(group -> group.absorb(tile), () -> groups.add(tile));
        }
        return groups;
    }
}
