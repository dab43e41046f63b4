package org.vitrine.widgets;

import java.util.List;
import javax.swing.AbstractListModel;
import org.vitrine.source.api.Entry;

/** An immutable list of entries that is replaced whole. Whoever replaces it also sets the selection. */
public final class EntryListModel extends AbstractListModel<Entry> {
    private List<Entry> entries = List.of();

    public List<Entry> entries() {
        return entries;
    }

    public void setEntries(List<Entry> newEntries) {
        int changed = Math.max(entries.size(), newEntries.size());
        entries = newEntries;
        fireContentsChanged(this, 0, changed - 1);
    }

    @Override
    public int getSize() {
        return entries.size();
    }

    @Override
    public Entry getElementAt(int index) {
        return entries.get(index);
    }
}
