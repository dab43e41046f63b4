package org.vitrine.decoder.vips;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A started libvips, with the GLib that it was built against. */
record Vips(LibVips lib, GLib glib, GObject gobject) {
    private static final Map<String, String> UTF_8 = Map.of(Library.OPTION_STRING_ENCODING, "UTF-8");
    private static final int ALL_LOG_LEVELS = -1;

    /** Line caches grow with the count of threads, though only the JPEG XL loader starts any here. */
    private static final int MAX_THREADS = 4;

    static Vips start(String library) throws IOException {
        LibVips lib = Native.load(library, LibVips.class, UTF_8);
        if (lib.vips_version(0) != 8 || lib.vips_version(1) < 14 || lib.vips_init("vitrine") != 0) {
            throw new IOException("Too old, or failed to start");
        }
        String glib = holderOf("g_log_set_handler", library, "libglib-2.0-0.dll");
        String gobject = holderOf("g_signal_connect_data", library, "libgobject-2.0-0.dll");
        Vips vips = new Vips(lib, Native.load(glib, GLib.class, UTF_8), Native.load(gobject, GObject.class, UTF_8));

        // A C function with no effect drops the messages. A Java callback could be called after the JVM has gone.
        Pointer ignore = NativeLibrary.getInstance(glib, UTF_8).getFunction("g_direct_hash");
        for (String domain : Arrays.asList("VIPS", "Openslide", "OpenSlide", null)) {
            vips.glib.g_log_set_handler(domain, ALL_LOG_LEVELS, ignore, null);
        }
        lib.vips_cache_set_max(0);
        lib.vips_concurrency_set(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        return vips;
    }

    /** Windows, unlike the others, does not look for a function in the libraries that a library depends on. */
    private static String holderOf(String function, String library, String windowsLibrary) {
        try {
            NativeLibrary.getInstance(library, UTF_8).getFunction(function);
            return library;
        } catch (UnsatisfiedLinkError elsewhere) {
            return windowsLibrary;
        }
    }

    String version() {
        return lib.vips_version(0) + "." + lib.vips_version(1) + "." + lib.vips_version(2);
    }

    boolean has(VipsLoader loader) {
        return lib.vips_type_find("VipsOperation", loader.operation()) != null;
    }

    /** Runs an operation that makes an image from one input. */
    VipsImage call(String operation, Object input, List<Object> arguments) throws VipsException {
        PointerByReference output = new PointerByReference();
        Object[] all =
                Stream.concat(Stream.of(input, output), arguments.stream()).toArray();
        if (lib.vips_call(operation, all) != 0) {
            throw takeError();
        }
        return new VipsImage(this, output.getValue());
    }

    VipsException takeError() {
        Pointer log = lib.vips_error_buffer_copy();
        try {
            return new VipsException(log.getString(0, "UTF-8"));
        } finally {
            glib.g_free(log);
        }
    }
}
