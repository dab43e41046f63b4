package org.vitrine.decoder.vips;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** One reference to a native image, whose pixels are computed when they are fetched. For one thread at a time. */
final class VipsImage implements AutoCloseable {
    private final Vips vips;
    private final LibVips lib;
    private final Pointer image;
    private @Nullable Pointer window;

    VipsImage(Vips vips, Pointer image) {
        this.vips = vips;
        this.lib = vips.lib();
        this.image = image;
    }

    Size size() {
        return new Size(lib.vips_image_get_width(image), lib.vips_image_get_height(image));
    }

    BandLayout bands() {
        return BandLayout.of(
                lib.vips_image_get_bands(image),
                lib.vips_image_get_format(image),
                lib.vips_image_get_interpretation(image));
    }

    int integer(String field, int fallback) {
        IntByReference value = new IntByReference();
        return has(field) && lib.vips_image_get_int(image, field, value) == 0 ? value.getValue() : fallback;
    }

    Optional<String> text(String field) {
        PointerByReference value = new PointerByReference();
        return has(field) && lib.vips_image_get_string(image, field, value) == 0
                ? Optional.of(value.getValue().getString(0, "UTF-8"))
                : Optional.empty();
    }

    Optional<byte[]> blob(String field) {
        PointerByReference data = new PointerByReference();
        LongByReference length = new LongByReference();
        return has(field) && lib.vips_image_get_blob(image, field, data, length) == 0 && length.getValue() > 0
                ? Optional.of(data.getValue().getByteArray(0, Math.toIntExact(length.getValue())))
                : Optional.empty();
    }

    private boolean has(String field) {
        return lib.vips_image_get_typeof(image, field) != null;
    }

    /** The result of an operation on this image. It holds its own reference to this one. */
    VipsImage apply(String operation, List<Object> arguments) throws VipsException {
        return vips.call(operation, image, arguments);
    }

    /** Computes a region on this thread, and copies its interleaved samples to the start of the array. */
    void fetch(Region region, byte[] target) throws VipsException {
        if (window == null) {
            window = lib.vips_region_new(image);
        }
        LongByReference length = new LongByReference();
        Pointer samples = window == null
                ? null
                : lib.vips_region_fetch(window, region.x(), region.y(), region.width(), region.height(), length);
        if (samples == null) {
            throw vips.takeError();
        }
        try {
            samples.read(0, target, 0, Math.toIntExact(length.getValue()));
        } finally {
            vips.glib().g_free(samples);
        }
    }

    /** Must come before another thread takes over: libvips aborts the process if a region changes threads. */
    void leaveThread() {
        if (window != null) {
            vips.gobject().g_object_unref(window);
            window = null;
        }
    }

    @Override
    public void close() {
        leaveThread();
        vips.gobject().g_object_unref(image);
    }
}
