package org.vitrine.explorer.browser;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.CurrentFolder;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;

/** The pairs of the current folder, for the other windows. */
@ServiceProvider(service = ShownPairs.class)
public final class BrowserPairs implements ShownPairs {
    private final CurrentFolder folder = BrowserModel.get().folder();

    @Override
    public List<Entry> of(Entry shown) {
        return folder.rows().companionsOf(shown);
    }

    @Override
    public Optional<Entry> liveClipOf(Entry shown) {
        return folder.rows().liveClipOf(shown);
    }

    @Override
    public void onChange(Runnable listener) {
        folder.onChange(listener);
    }
}
