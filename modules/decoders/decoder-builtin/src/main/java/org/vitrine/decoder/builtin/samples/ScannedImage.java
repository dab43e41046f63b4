package org.vitrine.decoder.builtin.samples;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;

/** An image that is decoded from the top down, and so reads a region by passing over all of it. */
public abstract class ScannedImage implements TiledImage {
    protected final DamageLog damage = new DamageLog();

    @Override
    public abstract void scan(int page, RowSink sink) throws IOException;

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        return RowCropper.read(this, page, region);
    }

    @Override
    public Optional<String> warning() {
        return damage.warning();
    }
}
