package org.vitrine.decoder.builtin.samples;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.image.spi.TiledImage.RowSink;

/** Keeps one region of the rows that pass through it. */
public final class RowCropper implements RowSink {
    private final Region region;
    private final List<ImageProcessor> channels = new ArrayList<>();
    private boolean hasAlpha;
    private int top;

    private RowCropper(Region region) {
        this.region = region;
    }

    /** A region of an image that can only be read from the top. */
    public static Pixels read(TiledImage image, int page, Region region) throws IOException {
        RowCropper crop = new RowCropper(region);
        image.scan(page, crop);
        return Pixels.ofChannels(crop.channels, crop.hasAlpha);
    }

    @Override
    public void accept(Pixels rows) {
        if (channels.isEmpty()) {
            rows.channels().forEach(like -> channels.add(like.createProcessor(region.width(), region.height())));
            hasAlpha = rows.hasAlpha();
        }
        int end = Math.min(top + rows.height(), region.y() + region.height());
        for (int y = Math.max(top, region.y()); y < end; y++) {
            for (int i = 0; i < channels.size(); i++) {
                System.arraycopy(
                        rows.channels().get(i).getPixels(),
                        (y - top) * rows.width() + region.x(),
                        channels.get(i).getPixels(),
                        (y - region.y()) * region.width(),
                        region.width());
            }
        }
        top += rows.height();
    }
}
