package org.vitrine.catalog.ui;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.openide.util.Mutex;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.MarkEditor;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Puts plugins' edits into the same queue and the same Undo as the user's. It stands before the command line's. */
@ServiceProvider(service = MarkEditor.class, position = 100)
public final class UndoableMarkEditor implements MarkEditor {
    @Override
    public Marks read(Entry image) throws IOException {
        return Catalog.getDefault().read(image);
    }

    @Override
    public CompletableFuture<Void> edit(String name, List<Entry> images, UnaryOperator<Marks> edit) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        List<Entry> fixed = List.copyOf(images);
        Mutex.EVENT.writeAccess(() -> LiveMarks.get().edit(name, fixed, edit, outcome));
        return outcome;
    }
}
