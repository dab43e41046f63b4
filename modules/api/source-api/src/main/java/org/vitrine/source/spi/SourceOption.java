package org.vitrine.source.spi;

import java.io.IOException;
import java.util.List;

/** An ability of a folder: a choice that changes how it is read, such as the code page of an archive's names. */
public interface SourceOption {

    /** Does no I/O. */
    String displayName();

    /** The choices as the user reads them. Does no I/O. */
    List<String> choices();

    String selected();

    /** Stores one of {@link #choices}. It holds from the next listing on. */
    void select(String choice) throws IOException;
}
