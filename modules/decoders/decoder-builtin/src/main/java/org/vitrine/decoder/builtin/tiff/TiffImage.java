package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** A TIFF or BigTIFF file. A pyramid is one page with levels. */
public final class TiffImage implements TiledImage {
    public static final ImageFormat FORMAT =
            ImageFormat.of("TIFF", "image/tiff", "tif", "tiff", "btf", "tf8", "ptif", "svs");

    private final DamageLog damage = new DamageLog();
    private final IfdFile file;
    private final List<List<Long>> pages;
    private @Nullable TiffPage current;
    private int currentIndex;

    public TiffImage(Bytes bytes) throws IOException {
        file = IfdFile.open(bytes);
        pages = PageIndex.of(file, damage);
        page(0);
    }

    @Override
    public int pages() {
        return pages.size();
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        return page(page).info(0);
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        return page(page).read(0, level, region);
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        page(page).scan(0, sink);
    }

    @Override
    public Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        return page(page).reduced(0, atLeast);
    }

    @Override
    public Optional<String> warning() {
        return damage.warning();
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    private synchronized TiffPage page(int index) throws IOException {
        if (current == null || index != currentIndex) {
            List<Long> offsets = pages.get(index);
            current = DamageLog.required(() -> {
                List<Ifd> directories = new ArrayList<>();
                for (long offset : offsets) {
                    directories.add(file.at(offset));
                }
                return new TiffPage(directories.get(0), directories.subList(1, directories.size()), damage);
            });
            currentIndex = index;
        }
        return current;
    }
}
