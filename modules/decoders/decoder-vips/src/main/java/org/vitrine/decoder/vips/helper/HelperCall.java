package org.vitrine.decoder.vips.helper;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** The app's side of one call: it serves the file's bytes and takes rows, on the caller's thread. */
final class HelperCall {

    /** @param whole whether the last sink got a whole picture */
    record Result(boolean whole, int pages, String warning, Optional<ImageInfo> info) {}

    /** The helper has ended, as opposed to reporting a failure. */
    static final class HelperLost extends IOException {
        HelperLost(String cause) {
            super(cause);
        }
    }

    private final HelperPool.Helper helper;
    private final Bytes bytes;
    private final Function<Size, TiledImage.RowSink> sinks;
    private TiledImage.@Nullable RowSink sink;

    /** What went wrong on this side. The helper is told to stop, and the call is then seen to its end. */
    private @Nullable IOException ownFailure;

    private boolean ended;

    HelperCall(HelperPool.Helper helper, Bytes bytes, Function<Size, TiledImage.RowSink> sinks) {
        this.helper = helper;
        this.bytes = bytes;
        this.sinks = sinks;
    }

    /** Whether the helper is ready for another call. */
    boolean hasEnded() {
        return ended;
    }

    Result run(Wire.Call call, byte[] request) throws IOException {
        Result result = null;
        IOException reported = null;
        DataInputStream in = helper.in();
        try {
            helper.out().write(request);
            while (!ended) {
                helper.out().flush();
                switch (Wire.readName(in, Wire.Notice.class)) {
                    case NEED_BYTES -> serveBytes(in.readLong(), in.readInt());
                    case NEW_PICTURE -> sink = sinks.apply(Wire.readSize(in));
                    case ROWS -> takeRows(Wire.readPixels(in));
                    case DONE -> {
                        result = new Result(
                                in.readBoolean(),
                                in.readInt(),
                                in.readUTF(),
                                call == Wire.Call.DESCRIBE ? Optional.of(Wire.readInfo(in)) : Optional.empty());
                        ended = true;
                    }
                    case FAILED -> {
                        reported = in.readBoolean()
                                ? new DecoderUnavailableException(in.readUTF())
                                : new IOException(in.readUTF());
                        ended = true;
                    }
                }
            }
        } catch (IOException brokenPipe) {
            throw new HelperLost(helper.process().describeFault());
        }
        if (ownFailure != null || result == null) {
            throw Objects.requireNonNull(ownFailure != null ? ownFailure : reported);
        }
        return result;
    }

    private void serveBytes(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Math.min(length, Wire.BUFFER_BYTES));
        int count = Wire.STOP;
        try {
            Cancellation.check();
            count = ownFailure == null ? bytes.read(buffer, position) : Wire.STOP;
        } catch (IOException e) {
            ownFailure = e;
        }
        helper.out().writeInt(count);
        helper.out().write(buffer.array(), 0, Math.max(0, count));
    }

    /** It answers first, so that the helper decodes the next rows meanwhile. */
    private void takeRows(Pixels rows) throws IOException {
        helper.out().writeInt(ownFailure == null ? Wire.GO_ON : Wire.STOP);
        helper.out().flush();
        try {
            Cancellation.check();
            if (sink == null) {
                sink = sinks.apply(rows.size());
            }
            if (ownFailure == null) {
                sink.accept(rows);
            }
        } catch (IOException e) {
            ownFailure = e;
        }
    }
}
