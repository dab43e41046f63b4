package org.vitrine.decoder.builtin.ifd;

import java.io.IOException;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.decoder.builtin.input.DamageLog;

/** The directories of a file, of which only the first must be readable. */
public final class DirectoryChain {
    private static final int MAX_DIRECTORIES = 100_000;

    private DirectoryChain() {}

    /** Visits them up to a loop or a broken link. */
    public static void walk(IfdFile file, DamageLog damage, IfdFile.Visitor visitor) throws IOException {
        Ifd first = file.first();
        visitor.visit(first);
        try {
            if (!file.walkAfter(first, MAX_DIRECTORIES, visitor)) {
                damage.noteLimit(MAX_DIRECTORIES);
            }
        } catch (IOException | RuntimeException e) {
            damage.note(e);
        }
    }
}
