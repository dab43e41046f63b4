package org.vitrine.decoder.vips;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The C functions of libvips that are used. Those that return an int status give 0 for success. */
interface LibVips extends Library {
    int vips_init(String programName);

    int vips_version(int part);

    void vips_cache_set_max(int operations);

    void vips_concurrency_set(int threads);

    @Nullable
    Pointer vips_type_find(String baseType, String nickname);

    /** Takes the required arguments in order, then names and values. JNA adds the closing null. */
    int vips_call(String operation, Object... arguments);

    Pointer vips_error_buffer_copy();

    Pointer vips_source_custom_new();

    int vips_image_get_width(Pointer image);

    int vips_image_get_height(Pointer image);

    int vips_image_get_bands(Pointer image);

    int vips_image_get_format(Pointer image);

    int vips_image_get_interpretation(Pointer image);

    @Nullable
    Pointer vips_image_get_typeof(Pointer image, String field);

    int vips_image_get_int(Pointer image, String field, IntByReference value);

    int vips_image_get_string(Pointer image, String field, PointerByReference value);

    int vips_image_get_blob(Pointer image, String field, PointerByReference data, LongByReference length);

    @Nullable
    Pointer vips_region_new(Pointer image);

    @Nullable
    Pointer vips_region_fetch(Pointer region, int left, int top, int width, int height, LongByReference length);
}
