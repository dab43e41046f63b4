package org.vitrine.source.gallery.tiles;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** A part of a tiled image, at each of its levels. It works with any server, since only tiles are asked for. */
final class CutImage implements TiledImage {
    private final TiledImage whole;
    private final List<Rectangle> parts = new ArrayList<>();
    private final ImageInfo info;

    CutImage(TiledImage whole, ImageCut cut) throws IOException {
        this.whole = whole;
        ImageInfo all = whole.info(0);
        Size full = all.levels().get(0);
        Rectangle part = cut.within(full);
        ImageInfo.Builder builder = ImageInfo.builder(all.format(), new Size(part.width, part.height))
                .tiled(true)
                .orientation(cut.orientation());
        parts.add(part);
        for (Size level : all.levels().subList(1, all.levels().size())) {
            double scale = (double) level.width() / full.width();
            Rectangle scaled = new Rectangle(
                            (int) (part.x * scale), (int) (part.y * scale), (int) Math.round(part.width * scale), (int)
                                    Math.round(part.height * scale))
                    .intersection(new Rectangle(level.width(), level.height()));
            if (scaled.isEmpty() || scaled.width >= parts.get(parts.size() - 1).width) {
                break;
            }
            parts.add(scaled);
            builder.level(new Size(scaled.width, scaled.height));
        }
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
    public Pixels read(int page, int level, Region region) throws IOException {
        Rectangle part = parts.get(level);
        return whole.read(
                page, level, new Region(part.x + region.x(), part.y + region.y(), region.width(), region.height()));
    }
}
