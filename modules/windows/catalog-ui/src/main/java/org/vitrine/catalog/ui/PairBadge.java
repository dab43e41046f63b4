package org.vitrine.catalog.ui;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.image.spi.ViewerOverlay;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.TextBadge;

/** Says on a thumbnail, and in the viewer, that a JPEG stands for its RAW file too. */
@ServiceProviders({
    @ServiceProvider(service = CellDecoration.class, position = 200),
    @ServiceProvider(service = ViewerOverlay.class, position = 110)
})
@Messages("PairBadge.text=RAW+JPG")
public final class PairBadge implements CellDecoration, ViewerOverlay {

    private final ShownPairs companions = ShownPairs.getDefault();

    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        if (isPair(entry)) {
            TextBadge.paint(g, Bundle.PairBadge_text(), picture, TextBadge.Corner.TOP_RIGHT);
        }
    }

    @Override
    public List<String> describe(Entry entry) {
        return isPair(entry) ? List.of(Bundle.PairBadge_text()) : List.of();
    }

    @Override
    public void onChange(Runnable listener) {
        companions.onChange(listener);
    }

    @Override
    public void paint(Graphics2D g, Scene scene) {
        paint(g, scene.image(), scene.canvas());
    }

    private boolean isPair(Entry entry) {
        return !companions.of(entry).isEmpty();
    }
}
