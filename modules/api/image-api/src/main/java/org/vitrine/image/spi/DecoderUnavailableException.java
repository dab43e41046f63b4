package org.vitrine.image.spi;

import java.io.IOException;

/** A decoder knows the format but lacks a library. The user sees its message when no other decoder knows the file. */
public final class DecoderUnavailableException extends IOException {
    private static final long serialVersionUID = 1;

    /** @param message says what to install */
    public DecoderUnavailableException(String message) {
        super(message);
    }
}
