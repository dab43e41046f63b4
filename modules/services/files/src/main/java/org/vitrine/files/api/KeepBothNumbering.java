package org.vitrine.files.api;

import java.io.IOException;
import java.net.URI;
import org.vitrine.source.api.Entry;

/** Foretells Keep Both. It lists each item's folder once, so it serves one operation and one thread. */
@FunctionalInterface
public interface KeepBothNumbering {

    /** 1 if the item would keep its name in the folder, 2 if it would become "a (2).jpg", and so on. */
    int numberIn(URI folder, Entry item) throws IOException;
}
