package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.Marks;
import org.vitrine.source.api.Entry;

/** Reads and edits the marks of listed images. */
final class Marking {
    private final Store store;

    Marking(Store store) {
        this.store = store;
    }

    Map<URI, Marks> read(Collection<Entry> images) throws IOException {
        Keys keys = new Keys();
        return store.read(rows -> {
            Map<URI, Marks> marks = new LinkedHashMap<>();
            for (Entry image : images) {
                marks.put(
                        image.location(),
                        rows.at(keys.of(image)).map(Row::marks).orElse(Marks.NONE));
            }
            return marks;
        });
    }

    List<Change> edit(Collection<Entry> images, BiFunction<Entry, Marks, Marks> edit) throws IOException {
        Keys keys = new Keys();
        return store.write(rows -> {
            List<Change> changes = new ArrayList<>();
            for (Entry image : new LinkedHashSet<>(images)) {
                String key = keys.of(image);
                Row row = rows.at(key).orElseGet(() -> Row.unmarked(key, Facts.of(image)));
                Marks after = edit.apply(image, row.marks());
                if (!after.equals(row.marks())) {
                    rows.put(row.withMarks(after));
                    changes.add(new Change(image, row.marks(), after));
                }
            }
            return changes;
        });
    }
}
