package org.vitrine.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The server gave no usable answer. That says nothing of the file, so an earlier copy may stand in. */
final class ServerUnavailableException extends IOException {

    enum Kind {
        /** There is no connection, so the host's other files will fail too. */
        UNREACHABLE,
        /** Another attempt may work. */
        PASSING,
        /** Another attempt would only keep the user waiting. */
        LASTING
    }

    private final Kind kind;

    ServerUnavailableException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
