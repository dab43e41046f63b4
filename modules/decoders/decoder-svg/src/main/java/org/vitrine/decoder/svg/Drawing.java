package org.vitrine.decoder.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.attributes.ViewBox;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.spi.TiledImage;

/** A drawing at some multiple of its own size. Each region of each level is drawn afresh. */
final class Drawing implements Refinable {

    /** The viewer's closest zoom. */
    private static final int ENLARGEMENT = 32;

    private static final int LONGEST_SIDE = 1 << 19;
    private static final int SMALLEST_LEVEL = 16;

    private final SVGDocument document;
    private final ImageInfo info;

    Drawing(SVGDocument document, int enlargement) {
        this.document = document;
        Size own = new Size(
                        Math.max(1, Math.round(document.size().width)), Math.max(1, Math.round(document.size().height)))
                .fitInto(new Size(LONGEST_SIDE, LONGEST_SIDE));
        int times = Math.min(enlargement, LONGEST_SIDE / Math.max(own.width(), own.height()));
        Size size = new Size(own.width() * times, own.height() * times);
        ImageInfo.Builder builder = ImageInfo.builder(SvgDecoder.FORMAT, size).tiled(true);
        for (int level = 1; Math.max(size.width(), size.height()) >> level >= SMALLEST_LEVEL; level++) {
            builder.level(Request.Tile.levelSize(size, level));
        }
        info = builder.build();
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) {
        BufferedImage image = new BufferedImage(region.width(), region.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setClip(0, 0, region.width(), region.height());
        g.translate(-region.x(), -region.y());
        Size full = info.size();
        g.scale(
                Math.scalb(full.width() / (double) document.size().width, -level),
                Math.scalb(full.height() / (double) document.size().height, -level));
        document.render((Component) null, g, new ViewBox(document.size()));
        g.dispose();
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        return Pixels.ofArgb(region.width(), region.height(), argb, true);
    }

    @Override
    public Description.Basis basis() {
        return Description.Basis.DRAWING;
    }

    @Override
    public TiledImage finer() {
        return new Drawing(document, ENLARGEMENT);
    }
}
