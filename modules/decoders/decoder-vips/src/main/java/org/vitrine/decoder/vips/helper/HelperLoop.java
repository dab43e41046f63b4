package org.vitrine.decoder.vips.helper;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Problem;

/** The helper's side. It serves calls until its input ends, which is also how it learns that the app has gone. */
public final class HelperLoop {

    /** The codec. */
    @FunctionalInterface
    public interface Opener {
        TiledImage open(Bytes bytes, ImageFormat format) throws IOException;
    }

    private static final int OPEN_IMAGES = 4;
    private static final int LONGEST_MESSAGE = 2000;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), Wire.BUFFER_BYTES));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), Wire.BUFFER_BYTES));
    private final Map<Long, TiledImage> open = new LinkedHashMap<>(OPEN_IMAGES, 0.75f, true);
    private final Opener opener;

    private HelperLoop(Opener opener) {
        this.opener = opener;
    }

    /** Never returns. */
    public static void run(Opener opener) {
        System.setOut(System.err);
        // A codec that never returns would not get to see the end of the input.
        ProcessHandle.current().parent().ifPresent(app -> {
            var unused = app.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
        });
        HelperLoop loop = new HelperLoop(opener);
        try {
            while (true) {
                loop.serveCall();
            }
        } catch (IOException appHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serveCall() throws IOException {
        Wire.Call call = Wire.readName(in, Wire.Call.class);
        long id = in.readLong();
        ImageFormat format = Wire.readFormat(in);
        Bytes bytes = new AppBytes(in.readLong(), in.readUTF());
        int page = in.readInt();
        int level = in.readInt();
        Region region = new Region(in.readInt(), in.readInt(), in.readInt(), in.readInt());
        try {
            TiledImage image = imageOf(id, bytes, format);
            boolean whole = true;
            switch (call) {
                case DESCRIBE -> {}
                case READ -> sendRows(image.read(page, level, region));
                case SCAN -> image.scan(page, this::sendRows);
                case SCAN_REDUCED -> whole = image.scanReduced(page, region.size(), this::startPicture);
            }
            ImageInfo info = image.info(page);
            out.writeUTF(Wire.Notice.DONE.name());
            out.writeBoolean(whole);
            out.writeInt(image.pages());
            out.writeUTF(image.warning().orElse(""));
            if (call == Wire.Call.DESCRIBE) {
                Wire.write(out, info);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            String cause = Problem.of("", e).cause();
            out.writeUTF(Wire.Notice.FAILED.name());
            out.writeBoolean(e instanceof DecoderUnavailableException);
            out.writeUTF(cause.substring(0, Math.min(cause.length(), LONGEST_MESSAGE)));
        }
        out.flush();
    }

    private TiledImage imageOf(long id, Bytes bytes, ImageFormat format) throws IOException {
        TiledImage image = open.get(id);
        if (image == null) {
            if (open.size() == OPEN_IMAGES) {
                Iterator<TiledImage> oldestFirst = open.values().iterator();
                oldestFirst.next().close();
                oldestFirst.remove();
            }
            image = opener.open(bytes, format);
            open.put(id, image);
        }
        return image;
    }

    private TiledImage.RowSink startPicture(Size size) {
        try {
            out.writeUTF(Wire.Notice.NEW_PICTURE.name());
            Wire.write(out, size);
            return this::sendRows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void sendRows(Pixels rows) throws IOException {
        out.writeUTF(Wire.Notice.ROWS.name());
        Wire.write(out, rows);
        awaitAnswer();
    }

    private synchronized int fetch(ByteBuffer target, long position) throws IOException {
        out.writeUTF(Wire.Notice.NEED_BYTES.name());
        out.writeLong(position);
        out.writeInt(Math.min(target.remaining(), Wire.BUFFER_BYTES));
        int count = awaitAnswer();
        target.put(in.readNBytes(Math.max(0, count)));
        return count;
    }

    private int awaitAnswer() throws IOException {
        out.flush();
        int answer = in.readInt();
        if (answer == Wire.STOP) {
            throw new InterruptedIOException();
        }
        return answer;
    }

    /** The bytes of the file that the present call is about. */
    private final class AppBytes implements Bytes {
        private final long size;
        private final String path;

        AppBytes(long size, String path) {
            this.size = size;
            this.path = path;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            return fetch(target, position);
        }

        @Override
        public Optional<Path> file() {
            return path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path));
        }

        @Override
        public void close() {}
    }
}
