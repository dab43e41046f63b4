package org.vitrine.http;

import java.io.IOException;

/** Knows files that are of no use without others, such as further pages or tiles. Register it in the default Lookup. */
public interface OfflineParts {

    /** Keeps whatever else this file needs, if it is of a known kind. */
    void keepPartsOf(WebFile file) throws IOException;
}
