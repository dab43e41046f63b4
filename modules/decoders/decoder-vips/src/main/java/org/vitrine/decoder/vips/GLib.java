package org.vitrine.decoder.vips;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The C functions of GLib that are used. */
interface GLib extends Library {
    void g_free(Pointer memory);

    int g_log_set_handler(@Nullable String domain, int levels, Pointer handler, @Nullable Pointer data);
}
