package org.vitrine.source.gallery.tiles;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.openide.util.RequestProcessor;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.storage.Cancellation;

/** Puts regions together from the tiles that they touch, which it fetches side by side. */
final class TileSetImage implements TiledImage {
    private static final int PARALLEL_TILES = 6;

    private final TileSet tiles;
    private final ImageInfo info;
    private final DecodedTiles decoded;
    // One for each image, so that a stalled server holds up no other.
    private final RequestProcessor workers =
            new RequestProcessor(TileSetImage.class.getName(), PARALLEL_TILES, true, false);

    TileSetImage(ImageFormat format, TileSet tiles) {
        this.tiles = tiles;
        decoded = new DecodedTiles(tiles);
        List<TileLevel> levels = tiles.levels();
        ImageInfo.Builder builder =
                ImageInfo.builder(format, levels.get(0).size()).tiled(true);
        levels.stream().skip(1).forEach(level -> builder.level(level.size()));
        info = builder.build();
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public Pixels read(int page, int levelIndex, Region region) throws IOException {
        TileLevel level = tiles.levels().get(levelIndex);
        Size tile = level.tile();
        BufferedImage canvas = new BufferedImage(region.width(), region.height(), BufferedImage.TYPE_INT_ARGB);
        List<Callable<Boolean>> parts = new ArrayList<>();
        for (int y = region.y() / tile.height(); y * tile.height() < region.y() + region.height(); y++) {
            for (int x = region.x() / tile.width(); x * tile.width() < region.x() + region.width(); x++) {
                int column = x;
                int row = y;
                parts.add(() -> draw(level, column, row, canvas, region));
            }
        }
        runAll(parts);
        int[] argb = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
        return Pixels.ofArgb(region.width(), region.height(), argb, tiles.hasAlpha());
    }

    /** Servers round sizes in different ways, so a tile is stretched to the part that it stands for. */
    private boolean draw(TileLevel level, int column, int row, BufferedImage canvas, Region region) throws IOException {
        BufferedImage tile = decoded.get(level, column, row);
        Rectangle extent = level.extent(column, row);
        Rectangle cell = level.cell(column, row);
        cell.translate(-region.x(), -region.y());
        extent.translate(-region.x(), -region.y());
        synchronized (canvas) {
            Graphics2D graphics = canvas.createGraphics();
            try {
                graphics.setComposite(AlphaComposite.Src);
                graphics.setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                graphics.clip(cell);
                return graphics.drawImage(tile, extent.x, extent.y, extent.width, extent.height, null);
            } finally {
                graphics.dispose();
            }
        }
    }

    private void runAll(List<Callable<Boolean>> parts) throws IOException {
        List<FutureTask<Boolean>> running = parts.stream().map(FutureTask::new).toList();
        running.forEach(workers::execute);
        try {
            for (Future<Boolean> part : running) {
                part.get();
            }
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } finally {
            running.forEach(part -> part.cancel(true));
        }
    }
}
