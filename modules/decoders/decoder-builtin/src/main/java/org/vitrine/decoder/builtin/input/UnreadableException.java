package org.vitrine.decoder.builtin.input;

import java.io.IOException;

/** The content cannot be shown, for a cause that the message words for the user. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String message) {
        super(message);
    }
}
