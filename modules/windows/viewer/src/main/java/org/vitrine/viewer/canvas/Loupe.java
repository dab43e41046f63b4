package org.vitrine.viewer.canvas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustedPictures;

/** A square of one canvas that shows the image at 100%, where the {@link LoupeKey} says. */
final class Loupe {
    private static final int SIDE = 380;
    private static final int FRAME = 2;

    private final ImageCanvas canvas;
    private final ViewState state;
    private final PictureFeed feed;
    private final ZoomedPainter painter;
    private final LoupeKey key = LoupeKey.get();
    private final Runnable follow = this::follow;
    private @Nullable Subscription tiles;

    Loupe(ImageCanvas canvas, ViewState state, PictureFeed feed, AdjustedPictures adjusted) {
        this.canvas = canvas;
        this.state = state;
        this.feed = feed;
        painter = new ZoomedPainter(feed::peek, adjusted);
        state.onChange(follow);
    }

    void setActive(boolean active) {
        key.listen(follow, active);
        follow();
    }

    void forgetPixels() {
        painter.release();
    }

    private void follow() {
        if (key.spot().isPresent() && canvas.isShowing()) {
            state.pointer()
                    .ifPresent(pointer -> state.viewport().ifPresent(view -> key.moveTo(shareAt(view, pointer))));
            canvas.repaint();
        } else if (tiles != null) {
            tiles.close();
            tiles = null;
            painter.release();
            canvas.repaint();
        }
    }

    private static Point2D shareAt(Viewport view, Point2D pointer) {
        Point2D pixel = view.toImage(pointer);
        return new Point2D.Double(
                Math.max(0, Math.min(1, pixel.getX() / view.image().width())),
                Math.max(0, Math.min(1, pixel.getY() / view.image().height())));
    }

    /** @param g in device pixels */
    void paint(Graphics2D g, Picture whole, Viewport view) {
        Point2D spot = key.spot().orElse(null);
        Entry image = state.image().orElse(null);
        if (spot == null || image == null || state.description().isEmpty()) {
            return;
        }
        Size room = view.canvas();
        int side =
                Math.max(1, (int) Math.min(SIDE * canvas.screenScale(), 0.8 * Math.min(room.width(), room.height())));
        Point2D pixel = new Point2D.Double(
                spot.getX() * view.image().width(), spot.getY() * view.image().height());
        Viewport close = Viewport.fit(view.image(), new Size(side, side), view.turn())
                .zoomed(state.actualScale(), new Point())
                .centredOn(pixel);
        FinerFeed.TileSource source = feed.tileSource(image, close);
        boolean tiled = source.isFiner()
                || !whole.pixels().size().equals(whole.description().size());
        want(tiled ? source : null);
        Point2D centre = view.toScreen().transform(pixel, null);
        int x = (int) Math.max(0, Math.min(room.width() - side, centre.getX() - side / 2.0));
        int y = (int) Math.max(0, Math.min(room.height() - side, centre.getY() - side / 2.0));
        g.setColor(Color.WHITE);
        g.fillRect(x - FRAME, y - FRAME, side + 2 * FRAME, side + 2 * FRAME);
        g.setColor(canvas.getBackground());
        g.fillRect(x, y, side, side);
        ZoomedPainter.Scene scene = new ZoomedPainter.Scene(
                source.image(), state.page(), whole, tiled, state.adjustments(), close.scale(), close.turn());
        Graphics2D inside = (Graphics2D) g.create(x, y, side, side);
        painter.paint(inside, scene, source.view(), ZoomedPainter.Pace.RESTING);
        inside.dispose();
        if (painter.improvable(scene, source.view(), ZoomedPainter.Pace.RESTING).isPresent()) {
            canvas.repaint();
        }
    }

    private void want(FinerFeed.@Nullable TileSource source) {
        if (tiles == null) {
            tiles = ImageProvider.getDefault().subscribe(canvas::repaint);
        }
        tiles.want(
                source == null
                        ? List.of()
                        : TileFinder.covering(
                                source.image(),
                                state.page(),
                                source.view().level(),
                                TileFinder.inView(source.view(), source.view().level())),
                List.of());
    }
}
