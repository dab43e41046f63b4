package org.vitrine.widgets;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import org.vitrine.source.api.Entry;

/** Adds to how an entry looks wherever its thumbnail shows. Register it in the default Lookup. */
public interface CellDecoration {

    /** @param picture where the thumbnail was painted */
    void paint(Graphics2D g, Entry entry, Rectangle picture);

    /** The same in words, for a screen reader. */
    List<String> describe(Entry entry);

    /** Runs whenever cells may look different. */
    void onChange(Runnable listener);
}
