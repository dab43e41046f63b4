package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.formats.tiff.Ifd;
import org.vitrine.formats.tiff.IfdFile;

/** The directories of a file, of which only the first must be readable. */
public final class Chain {
    private static final int MAX_DIRECTORIES = 100_000;

    private Chain() {}

    /** Visits them up to a loop or a broken link. */
    public static void walk(IfdFile file, Damage damage, IfdFile.Visitor visitor) throws IOException {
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
