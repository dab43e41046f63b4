package org.vitrine.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.MarkEditor;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Writes an edit and its sidecars before it returns, since a command may end at any moment after that. */
@ServiceProvider(service = MarkEditor.class, position = 1000)
public final class DirectMarkEditor implements MarkEditor {
    @Override
    public Marks read(Entry image) throws IOException {
        return Catalog.getDefault().read(image);
    }

    @Override
    public CompletableFuture<Void> edit(String name, List<Entry> images, UnaryOperator<Marks> edit) {
        Catalog catalog = Catalog.getDefault();
        try {
            catalog.edit(images, edit);
            catalog.awaitSidecars();
            return CompletableFuture.completedFuture(null);
        } catch (IOException e) {
            return CompletableFuture.failedFuture(e);
        }
    }
}
