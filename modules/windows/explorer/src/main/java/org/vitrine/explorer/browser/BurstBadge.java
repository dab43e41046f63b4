package org.vitrine.explorer.browser;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.TextBadge;

/** Says on a thumbnail how many photos its stack holds, or which of a burst it is. */
@ServiceProvider(service = CellDecoration.class, position = 250)
@Messages({
    "# {0} - a count",
    "BurstBadge.stack=Burst of {0}",
    "# {0} - a position",
    "# {1} - a count",
    "BurstBadge.photo={0} of {1}"
})
public final class BurstBadge implements CellDecoration {
    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        describe(entry).forEach(text -> TextBadge.paint(g, text, picture, TextBadge.Corner.BOTTOM_RIGHT));
    }

    @Override
    public List<String> describe(Entry entry) {
        return BrowserModel.get().folder().rows().bursts().of(entry).stream()
                .filter(burst -> CurrentSequence.follows(CurrentSequence.ofBrowser()))
                .map(burst -> burst.spread()
                        ? Bundle.BurstBadge_photo(
                                burst.photos().stream()
                                                .map(Entry::location)
                                                .toList()
                                                .indexOf(entry.location())
                                        + 1,
                                burst.photos().size())
                        : Bundle.BurstBadge_stack(burst.photos().size()))
                .toList();
    }

    /** The cells are painted again anyway when the rows change. */
    @Override
    public void onChange(Runnable listener) {}
}
