package org.vitrine.decoder.builtin.png;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** A PNG file, or the still picture of an animated one. */
public final class PngImage extends ScannedImage {
    public static final ImageFormat FORMAT = ImageFormat.of("PNG", "image/png", "png", "apng");
    public static final Signature SIGNATURE = Signature.of("\u0089PNG\r\n\u001a\n");

    private final Bytes bytes;
    private final PngHeader header;

    public PngImage(Bytes bytes) throws IOException {
        this.bytes = bytes;
        header = new PngHeader(bytes);
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        return describe().build();
    }

    public ImageInfo.Builder describe() throws IOException {
        return StatedAppearance.ofPng(bytes)
                .addTo(ImageInfo.builder(FORMAT, header.size())
                        .orientation(header.exif().orientation())
                        .profile(header.profile()));
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        PixelLayout layout = header.layout();
        RowBatcher bands = new RowBatcher(layout, header.size(), sink);
        Map<InterlacePass, PassReader> readers = new LinkedHashMap<>();
        try {
            long start = 0;
            for (InterlacePass pass : header.isInterlaced() ? InterlacePass.ADAM7 : InterlacePass.WHOLE) {
                Size size = pass.sizeIn(header.size());
                if (size.area() > 0) {
                    InputStream data = new ImageData(bytes, header.dataStart(), damage);
                    PassReader reader = new PassReader(header, data, size.width(), start, damage);
                    readers.put(pass, reader);
                    start += (long) size.height() * reader.storedRowLength();
                }
            }
            merge(readers, layout.bytesPerPixel(), bands);
        } finally {
            readers.values().forEach(PassReader::close);
        }
        bands.finish(damage);
    }

    /** Goes on while the first pass does: a row that the later ones lack repeats the one above. */
    private void merge(Map<InterlacePass, PassReader> readers, int pixelBytes, RowBatcher bands) throws IOException {
        byte[] row = new byte[header.size().width() * pixelBytes];
        while (!bands.isComplete()) {
            for (Map.Entry<InterlacePass, PassReader> reader : readers.entrySet()) {
                InterlacePass pass = reader.getKey();
                if (pass.hasRow(bands.rows())) {
                    byte[] pixels = reader.getValue().next();
                    if (pixels != null) {
                        pass.spread(pixels, pixelBytes, row);
                    } else if (pass.x() == 0 && pass.y() == 0) {
                        return;
                    }
                }
            }
            bands.add(row, 0);
        }
    }
}
