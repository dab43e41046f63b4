package org.vitrine.containers.chunks;

import java.io.IOException;
import org.vitrine.containers.ByteWindow;
import org.vitrine.source.api.Bytes;

/** Reads the numbers of a box that starts with a version and flags. Past its end they are negative. */
final class FullBox {

    static final int VERSION_AND_FLAGS = 4;

    final int version;
    final long flags;
    private final ByteWindow body;
    private long position = VERSION_AND_FLAGS;

    FullBox(Bytes bytes) throws IOException {
        body = new ByteWindow(bytes);
        version = body.at(0);
        flags = body.number(1, 3);
    }

    void skip(long bytes) {
        position += bytes;
    }

    long next(int bytes) throws IOException {
        position += bytes;
        return body.number(position - bytes, bytes);
    }
}
