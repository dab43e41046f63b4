package org.vitrine.decoder.vips;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The C functions of GObject that are used. */
interface GObject extends Library {
    void g_object_unref(Pointer object);

    void g_signal_connect_data(
            Pointer object, String signal, Callback handler, Pointer data, @Nullable Pointer destroy, int flags);
}
