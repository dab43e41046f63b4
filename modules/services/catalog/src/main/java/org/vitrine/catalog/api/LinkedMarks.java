package org.vitrine.catalog.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Completes the {@link SourceMarks} of an image. It blocks. */
public final class LinkedMarks {
    private LinkedMarks() {}

    /** Returns whether they have changed. An image is shown and marked even if its server withholds them. */
    public static boolean fetchIfPossible(Entry image) throws InterruptedIOException {
        SourceMarks stated = image.abilities().lookup(SourceMarks.class);
        try {
            return stated != null && stated.fetchRest();
        } catch (IOException e) {
            Cancellation.check();
            Logger.getLogger(LinkedMarks.class.getName()).log(Level.FINE, "The marks at hand stand alone", e);
            return false;
        }
    }
}
