package org.vitrine.decoder.vips.helper;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.processes.NamedFile;
import org.vitrine.source.api.Bytes;

/** An image that is open in whichever helper is free. Threads may share it. */
public final class HelperImage implements TiledImage {

    private static final AtomicLong IDS = new AtomicLong();
    private static final Region NO_REGION = new Region(0, 0, 0, 0);

    private final long id = IDS.incrementAndGet();
    private final HelperPool helpers;
    private final Bytes bytes;
    private final ImageFormat format;
    private final Optional<NamedFile> file;
    private final Consumer<String> onFault;
    private final Map<Integer, ImageInfo> infos = new ConcurrentHashMap<>();
    private volatile int pages;
    private volatile @Nullable String warning;
    private volatile @Nullable String fault;
    private volatile boolean closed;

    private HelperImage(
            HelperPool helpers, Bytes bytes, ImageFormat format, Optional<NamedFile> file, Consumer<String> onFault) {
        this.helpers = helpers;
        this.bytes = bytes;
        this.format = format;
        this.file = file;
        this.onFault = onFault;
    }

    /**
     * @param file for a codec that wants a name; it is closed with the image
     * @param onFault hears why, if the image ends a helper
     */
    public static HelperImage open(
            HelperPool helpers, Bytes bytes, ImageFormat format, Optional<NamedFile> file, Consumer<String> onFault)
            throws IOException {
        HelperImage image = new HelperImage(helpers, bytes, format, file, onFault);
        try {
            image.info(0);
            return image;
        } catch (IOException e) {
            image.close();
            throw e;
        }
    }

    @Override
    public int pages() {
        return pages;
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        ImageInfo info = infos.get(page);
        if (info == null) {
            info = call(Wire.Call.DESCRIBE, page, 0, NO_REGION, size -> rows -> {})
                    .info()
                    .orElseThrow();
            infos.put(page, info);
        }
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        List<Pixels> read = new ArrayList<>();
        call(Wire.Call.READ, page, level, region, size -> read::add);
        return read.get(0);
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        call(Wire.Call.SCAN, page, 0, NO_REGION, size -> sink);
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        return call(Wire.Call.SCAN_REDUCED, page, 0, Region.of(atLeast), sinks).whole();
    }

    @Override
    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        if (file.isPresent()) {
            file.get().close();
        }
    }

    @Messages("HelperImage.closed=the image was closed")
    private HelperCall.Result call(Wire.Call kind, int page, int level, Region region, Function<Size, RowSink> sinks)
            throws IOException {
        if (fault != null || closed) {
            throw new IOException(closed ? Bundle.HelperImage_closed() : fault);
        }
        byte[] request = request(kind, page, level, region);
        HelperPool.Helper helper = helpers.borrow();
        HelperCall call = new HelperCall(helper, bytes, sinks);
        try {
            HelperCall.Result result = call.run(kind, request);
            pages = result.pages();
            if (!result.warning().isEmpty()) {
                warning = result.warning();
            }
            return result;
        } catch (HelperCall.HelperLost lost) {
            String cause = String.valueOf(lost.getMessage());
            fault = cause;
            if (!helper.process().wasToldToEnd()) {
                onFault.accept(cause);
            }
            throw lost;
        } finally {
            if (call.hasEnded()) {
                helpers.giveBack(helper);
            } else {
                helpers.discard(helper);
            }
        }
    }

    private byte[] request(Wire.Call kind, int page, int level, Region region) throws IOException {
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(request);
        out.writeUTF(kind.name());
        out.writeLong(id);
        Wire.write(out, format);
        out.writeLong(bytes.size());
        out.writeUTF(file.map(named -> named.path().toString()).orElse(""));
        for (int number : List.of(page, level, region.x(), region.y(), region.width(), region.height())) {
            out.writeInt(number);
        }
        return request.toByteArray();
    }
}
