package org.vitrine.fuzz;

/** What a parser must never do. It is an error, so that no parser takes it for damage in the file. */
final class Fault extends Error {
    enum Kind {
        CRASH,
        NO_MESSAGE,
        WRONG_PICTURE,
        HEAP,
        WORK,
        HANG
    }

    private final Kind kind;

    Fault(Kind kind, String detail) {
        super(kind + ": " + detail);
        this.kind = kind;
    }

    Fault(Kind kind, Throwable cause) {
        this(kind, cause.toString());
        initCause(cause);
    }

    Kind kind() {
        return kind;
    }
}
