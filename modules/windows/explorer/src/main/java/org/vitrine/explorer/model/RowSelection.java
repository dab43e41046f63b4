package org.vitrine.explorer.model;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.DefaultListSelectionModel;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.vitrine.shell.api.Selection;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.EntryListModel;

/** The rows and their selection, which the grid, the table and the viewer share. It follows entries, not positions. */
public final class RowSelection {

    /** Hears when the rows are replaced. */
    public interface RowsListener {
        /** Called while the old rows still show; the result is run once the new ones do. */
        Runnable beforeReplacing();
    }

    private static final String STORED_LEAD = "selected";

    private final ChangeSupport changes = new ChangeSupport(this);
    private final List<RowsListener> rowsListeners = new ArrayList<>();
    private final EntryListModel list = new EntryListModel();
    private final DefaultListSelectionModel model = new DefaultListSelectionModel();
    private final Preferences preferences;
    private ShownEntries rows = ShownEntries.NONE;
    private @Nullable URI awaited;
    private boolean replacing;

    public RowSelection(Preferences preferences) {
        this.preferences = preferences;
        awaited = StoredPlaces.location(preferences.get(STORED_LEAD, "")).orElse(null);
        model.addListSelectionListener(event -> {
            if (!replacing) {
                awaited = null;
                changed();
            }
        });
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    public void addRowsListener(RowsListener listener) {
        rowsListeners.add(listener);
    }

    public EntryListModel list() {
        return list;
    }

    public ListSelectionModel model() {
        return model;
    }

    public ShownEntries rows() {
        return rows;
    }

    /** The row that the keyboard is on, or -1 when nothing is selected. */
    public int leadRow() {
        // Select All leaves no lead in a list that had none.
        int lead = model.getLeadSelectionIndex() < 0 ? model.getMinSelectionIndex() : model.getLeadSelectionIndex();
        return model.isSelectionEmpty() || lead >= rows.entries().size() ? -1 : lead;
    }

    public Optional<Entry> lead() {
        return leadRow() < 0 ? Optional.empty() : Optional.of(rows.entries().get(leadRow()));
    }

    /** A stack stands for all its photos, or copying a whole folder would leave some behind. */
    public Optional<Selection> selection() {
        return lead().map(lead -> new Selection(lead, rows.bursts().withThoseUnder(selected())));
    }

    /** The position of the current image among the images, or -1. */
    public int imageIndex() {
        return awaited != null && rows.contents().loading() ? -1 : rows.imageNear(Math.max(0, leadRow()));
    }

    /** Paging moves a single selection along, and leaves a larger one as the user made it. */
    public void moveToImage(int index) {
        int row = rows.rowOfImage(index);
        if (model.getMinSelectionIndex() == model.getMaxSelectionIndex()) {
            model.setSelectionInterval(row, row);
        } else {
            model.moveLeadSelectionIndex(row);
        }
    }

    /** Selects an entry now, or when it is listed if the user has selected nothing else by then. */
    public void selectWhenListed(URI location) {
        awaited = location;
        int row = rows.rowOf(location);
        if (row >= 0) {
            model.setSelectionInterval(row, row);
            awaited = null;
        }
    }

    void clear() {
        replacing = true;
        model.clearSelection();
        replacing = false;
    }

    void setRows(ShownEntries newRows) {
        List<Runnable> afterwards =
                rowsListeners.stream().map(RowsListener::beforeReplacing).toList();
        FolderContents oldContents = rows.contents();
        int oldRow = leadRow();
        Optional<Entry> oldLead = lead();
        List<Entry> oldSelection = selected();
        replacing = true;
        model.setValueIsAdjusting(true);
        model.clearSelection();
        rows = newRows;
        list.setEntries(newRows.entries());
        int found = awaited == null ? -1 : newRows.rowOf(awaited);
        if (found >= 0) {
            model.setSelectionInterval(found, found);
        } else {
            oldLead.ifPresent(lead -> restore(oldSelection, lead, oldRow));
        }
        if (found >= 0 || (!newRows.contents().loading() && !newRows.contents().equals(oldContents))) {
            awaited = null;
        }
        model.setValueIsAdjusting(false);
        replacing = false;
        afterwards.forEach(Runnable::run);
        changed();
    }

    /** When the lead is gone, the entry that took its place leads, so that paging goes on from there. */
    private void restore(List<Entry> oldSelection, Entry oldLead, int oldRow) {
        oldSelection.stream()
                .mapToInt(entry -> rows.rowOf(entry.location()))
                .filter(row -> row >= 0)
                .forEach(row -> model.addSelectionInterval(row, row));
        int lead = rows.rowOf(oldLead.location());
        if (lead >= 0 && !model.isSelectionEmpty()) {
            model.moveLeadSelectionIndex(lead);
            model.setAnchorSelectionIndex(lead);
        } else if (model.isSelectionEmpty() && rows.contents().loading()) {
            awaited = oldLead.location();
        } else if (model.isSelectionEmpty() && !rows.entries().isEmpty()) {
            int row = lead >= 0 ? lead : Math.min(oldRow, rows.entries().size() - 1);
            model.setSelectionInterval(row, row);
        }
    }

    private List<Entry> selected() {
        return Arrays.stream(model.getSelectedIndices())
                .filter(row -> row < rows.entries().size())
                .mapToObj(rows.entries()::get)
                .toList();
    }

    private void changed() {
        lead().ifPresent(lead -> preferences.put(STORED_LEAD, lead.location().toString()));
        changes.fireChange();
    }
}
