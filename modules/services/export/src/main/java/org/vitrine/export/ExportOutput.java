package org.vitrine.export;

import java.io.Closeable;
import java.io.IOException;
import org.vitrine.source.api.Entry;

/** Where an export goes. Closing it removes whatever was not published. */
interface ExportOutput extends Closeable {
    /** The export cannot go on, whichever image comes next. */
    final class Broken extends IOException {
        Broken(IOException cause) {
            super(cause);
        }
    }

    /** If this throws, the image has left no trace. */
    void add(Entry image, Rendition rendition) throws IOException;

    /** Makes visible what is not yet. */
    void publish() throws IOException;
}
