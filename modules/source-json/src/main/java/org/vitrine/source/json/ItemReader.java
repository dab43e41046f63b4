package org.vitrine.source.json;

import java.util.List;
import org.vitrine.source.json.document.Json;

/** Reads the values of one shape's lists. Folders keep it, so it holds no part of its document. */
@FunctionalInterface
interface ItemReader {

    List<Item> read(Json value);
}
