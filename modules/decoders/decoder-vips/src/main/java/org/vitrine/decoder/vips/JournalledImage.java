package org.vitrine.decoder.vips;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.processes.CodecFaults;

/** An image that is decoded in this process. Each call is on record while it runs, so a crash in it is noticed later. */
record JournalledImage(CodecFaults faults, String key, TiledImage image) implements TiledImage {

    @FunctionalInterface
    interface NativeCall<T> {
        T run() throws IOException;
    }

    static TiledImage open(CodecFaults faults, String key, NativeCall<TiledImage> opening) throws IOException {
        try (Closeable onRecord = faults.whileDecoding(key)) {
            return new JournalledImage(faults, key, opening.run());
        }
    }

    @Override
    public int pages() throws IOException {
        return image.pages();
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        return onRecord(() -> image.info(page));
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        return onRecord(() -> image.read(page, level, region));
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        try (Closeable onRecord = faults.whileDecoding(key)) {
            image.scan(page, sink);
        }
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        return onRecord(() -> image.scanReduced(page, atLeast, sinks));
    }

    @Override
    public Optional<Pixels> glimpse() throws IOException {
        return onRecord(image::glimpse);
    }

    @Override
    public Optional<String> warning() {
        return image.warning();
    }

    @Override
    public boolean isConcurrent() {
        return image.isConcurrent();
    }

    @Override
    public void close() throws IOException {
        image.close();
    }

    private <T> T onRecord(NativeCall<T> call) throws IOException {
        try (Closeable onRecord = faults.whileDecoding(key)) {
            return call.run();
        }
    }
}
