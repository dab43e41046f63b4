package org.vitrine.regions.ui;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.PixelShape;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.ui.edit.RegionPainter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** A page with its regions drawn in, as a PNG. */
record AnnotatedPicture(ImageProvider provider, Entry image, long maxPixels) {
    private static final long MOST_PIXELS = 50_000_000;
    private static final int HEAP_BYTES_PER_PIXEL = 40;

    /** Strokes and labels look as they do on a screen that shows the picture this large. */
    private static final double SCREEN_SIDE = 1400;

    AnnotatedPicture(ImageProvider provider, Entry image) {
        this(provider, image, Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PIXEL));
    }

    /** @return how the result falls short of the original, if it does */
    @Messages({
        "# {0} - width",
        "# {1} - height",
        "# {2} - reduced width",
        "# {3} - reduced height",
        "AnnotatedPicture.reduced=it has {0} × {1} pixels, and was reduced to {2} × {3} for the export"
    })
    List<Problem> write(int page, List<Annotation> regions, Rotation rotation, OutputStream out) throws IOException {
        Size full = provider.describe(image, page).size();
        double share = Math.min(1, Math.sqrt((double) maxPixels / full.area()));
        Size size = new Size((int) Math.max(1, full.width() * share), (int) Math.max(1, full.height() * share));
        Picture picture = provider.render(image, page, Region.of(full), size);
        Size shaped = picture.description().pixelShape().apply(size);
        Size turned = rotation.apply(shaped);
        BufferedImage drawn = new BufferedImage(
                turned.width(), turned.height(), picture.image().getType());
        Graphics2D g = drawn.createGraphics();
        g.drawImage(PixelShape.resized(picture.image(), shaped), rotation.transform(shaped), null);
        double weight = Math.max(1, Math.max(size.width(), size.height()) / SCREEN_SIDE);
        Rectangle2D surface = new Rectangle2D.Double(0, 0, turned.width() / weight, turned.height() / weight);
        g.scale(weight, weight);
        AffineTransform toSurface = AffineTransform.getScaleInstance(1 / weight, 1 / weight);
        toSurface.concatenate(rotation.transform(shaped));
        toSurface.scale((double) shaped.width() / full.width(), (double) shaped.height() / full.height());
        RegionPainter painter = new RegionPainter(g, toSurface, surface);
        regions.stream().filter(region -> region.page() == page).forEach(painter::paint);
        g.dispose();
        try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(drawn, "png", png);
        }
        List<String> shortfalls = new ArrayList<>();
        picture.warning().ifPresent(shortfalls::add);
        if (!size.equals(full)) {
            shortfalls.add(Bundle.AnnotatedPicture_reduced(full.width(), full.height(), size.width(), size.height()));
        }
        return shortfalls.stream()
                .map(cause -> new Problem(image.displayName(), cause))
                .toList();
    }
}
