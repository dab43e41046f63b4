package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.NamedFile;
import org.vitrine.source.api.Bytes;

/** A RAW file's sensor data. Each scan develops it anew. */
final class DevelopedRaw extends ScannedImage implements Refinable {

    private static final int LONGEST_HEADER = 32;
    private static final Pattern PNM_HEADER = Pattern.compile("P([56])\\s+([1-9]\\d{0,4}) ([1-9]\\d{0,4})\\s+255\n");

    private final LibRaw libRaw;
    private final Bytes bytes;
    private final NamedFile file;
    private final ImageInfo info;

    private DevelopedRaw(LibRaw libRaw, Bytes bytes, NamedFile file, ImageInfo info) {
        this.libRaw = libRaw;
        this.bytes = bytes;
        this.file = file;
        this.info = info;
    }

    static DevelopedRaw open(LibRaw libRaw, Bytes bytes, ImageFormat format) throws IOException {
        NamedFile file = NamedFile.of(bytes);
        try {
            return new DevelopedRaw(
                    libRaw,
                    bytes,
                    file,
                    ImageInfo.builder(format, libRaw.developedSize(file.path())).build());
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public Description.Basis basis() {
        return Description.Basis.DEVELOPED_RAW;
    }

    @Override
    public TiledImage finer() throws IOException {
        return open(libRaw, bytes, info.format());
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        develop(/* halfSize= */ false, size -> sink);
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        boolean halfIsEnough =
                info.size().width() / 2 >= atLeast.width() && info.size().height() / 2 >= atLeast.height();
        if (halfIsEnough) {
            develop(/* halfSize= */ true, sinks);
        }
        return halfIsEnough;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void develop(boolean halfSize, Function<Size, RowSink> sinks) throws IOException {
        try (ChildProcess developer = libRaw.develop(file.path(), halfSize)) {
            InputStream pnm = developer.output();
            Matcher header = readHeader(pnm);
            if (!header.matches()) {
                pnm.transferTo(OutputStream.nullOutputStream());
                developer.succeeded();
                throw LibRaw.unreadable(developer.errors());
            }
            int colours = header.group(1).equals("5") ? 1 : 3;
            Size written = new Size(Integer.parseInt(header.group(2)), Integer.parseInt(header.group(3)));
            // For a few cameras, the margins are known only once the sensor data has been read.
            Size size = halfSize ? written : info.size();
            RowBatcher bands = new RowBatcher(
                    new DirectLayout(PixelSamples.ofBytes(colours, Alpha.NONE), colours), size, sinks.apply(size));
            byte[] row = new byte[colours * Math.max(size.width(), written.width())];
            int rowBytes = colours * written.width();
            while (!bands.isComplete()) {
                if (bands.rows() < written.height() && pnm.readNBytes(row, 0, rowBytes) < rowBytes) {
                    developer.succeeded();
                    throw LibRaw.unreadable(developer.errors());
                }
                bands.add(row, 0);
            }
        }
    }

    private static Matcher readHeader(InputStream pnm) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int next;
                !PNM_HEADER.matcher(text).matches() && text.length() < LONGEST_HEADER && (next = pnm.read()) >= 0; ) {
            text.append((char) next);
        }
        return PNM_HEADER.matcher(text);
    }
}
