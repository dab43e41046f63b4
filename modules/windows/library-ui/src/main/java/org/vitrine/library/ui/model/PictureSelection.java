package org.vitrine.library.ui.model;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** The selected matches and the one that the keyboard is on. It follows pictures, not positions. */
public final class PictureSelection {
    private static final RequestProcessor FETCHING = new RequestProcessor("Vitrine library selection", 1, true);

    /** Actions take an object for each. */
    private static final int MOST_ACTED_ON = 100_000;

    private static final int PAGE = 1000;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final SelectionLookup lookup;
    private final LiveSearch search;
    private final BitSet ids = new BitSet();
    private LiveSearch.@Nullable Outcome shown;
    private int lead = -1;
    private int anchor = -1;
    private int edition;
    private boolean awaitsLead;
    private RequestProcessor.@Nullable Task fetch;

    /** @param lookup empty while the entries of a selection are on their way, so that no action takes the ones before */
    public PictureSelection(LiveSearch search, SelectionLookup lookup) {
        this.search = search;
        this.lookup = lookup;
        search.onChange(this::followOutcome);
        search.onArrival(() -> {
            if (awaitsLead) {
                changed();
            }
        });
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** -1 while nothing is selected. */
    public int lead() {
        return lead;
    }

    public int count() {
        return ids.cardinality();
    }

    public boolean has(int index) {
        return ids.get(matches().idAt(index));
    }

    public List<Entry> entries() {
        return Optional.ofNullable(lookup.lookup(Selection.class))
                .map(Selection::entries)
                .orElse(List.of());
    }

    public void selectOnly(int index) {
        anchor = index;
        extendTo(index);
    }

    /** Selects from where the last plain click or key was. */
    public void extendTo(int index) {
        anchor = anchor < 0 ? index : anchor;
        ids.clear();
        IntStream.rangeClosed(Math.min(anchor, index), Math.max(anchor, index))
                .map(matches()::idAt)
                .forEach(ids::set);
        lead = index;
        changed();
    }

    public void toggle(int index) {
        ids.flip(matches().idAt(index));
        anchor = index;
        lead = ids.isEmpty() ? -1 : has(index) ? index : matches().indexOf(ids.nextSetBit(0));
        changed();
    }

    public void selectAll() {
        if (search.count() > 0) {
            IntStream.range(0, search.count()).map(matches()::idAt).forEach(ids::set);
            lead = Math.max(0, lead);
            changed();
        }
    }

    public void clear() {
        ids.clear();
        lead = -1;
        anchor = -1;
        changed();
    }

    private Matches matches() {
        return Objects.requireNonNull(shown).matches();
    }

    @SuppressWarnings("ReferenceEquality") // Each search gives a new outcome.
    private void followOutcome() {
        LiveSearch.Outcome before = shown;
        LiveSearch.Outcome now = search.outcome().orElse(null);
        shown = now;
        if (now == null || before == null || now == before) {
            return;
        }
        if (lead < 0
                || !now.query().equals(before.query())
                || !now.matches().indexName().equals(before.matches().indexName())) {
            clear();
            return;
        }
        int selected = count();
        BitSet remaining = new BitSet();
        IntStream.range(0, now.matches().count()).map(now.matches()::idAt).forEach(remaining::set);
        ids.and(remaining);
        int formerLead = lead;
        lead = now.matches().indexOf(before.matches().idAt(lead));
        anchor = anchor < 0 ? -1 : now.matches().indexOf(before.matches().idAt(anchor));
        if (ids.isEmpty() && now.matches().count() > 0) {
            // The picture that took its place leads, so that culling goes on from there.
            selectOnly(Math.min(formerLead, now.matches().count() - 1));
        } else if (count() != selected) {
            lead = lead >= 0 || ids.isEmpty() ? lead : now.matches().indexOf(ids.nextSetBit(0));
            changed();
        } else {
            changes.fireChange();
        }
    }

    @Messages({
        "# {0} - a count",
        "PictureSelection.tooMany=Actions take at most {0} pictures at once. Narrow the search."
    })
    private void changed() {
        edition++;
        if (fetch != null) {
            fetch.cancel();
        }
        Optional<FoundPicture> first = lead < 0 ? Optional.empty() : search.pictureAt(lead);
        awaitsLead = lead >= 0 && first.isEmpty();
        int count = count();
        lookup.publish(first.filter(only -> count == 1)
                .map(only -> Selection.of(only.entry()))
                .orElse(null));
        if (count > MOST_ACTED_ON) {
            StatusDisplayer.getDefault().setStatusText(Bundle.PictureSelection_tooMany(MOST_ACTED_ON));
        } else if (count > 1 && first.isPresent()) {
            publishMany(first.get().entry());
        }
        changes.fireChange();
    }

    private void publishMany(Entry leading) {
        Matches matches = matches();
        int[] chosen = IntStream.range(0, matches.count())
                .map(matches::idAt)
                .filter(ids::get)
                .toArray();
        List<Entry> held = IntStream.of(chosen)
                .boxed()
                .flatMap(id -> search.pictureWithId(id).stream())
                .map(FoundPicture::entry)
                .toList();
        if (held.size() == chosen.length) {
            lookup.publish(new Selection(leading, held));
            return;
        }
        int asked = edition;
        fetch = FETCHING.post(() -> {
            List<Entry> entries = new ArrayList<>();
            try {
                for (int start = 0; start < chosen.length; start += PAGE) {
                    Cancellation.check();
                    matches.pictures(Arrays.copyOfRange(chosen, start, Math.min(chosen.length, start + PAGE)))
                            .forEach(picture -> entries.add(picture.entry()));
                }
                EventQueue.invokeLater(() -> {
                    if (asked == edition) {
                        lookup.publish(new Selection(leading, List.copyOf(entries)));
                    }
                });
            } catch (IOException e) {
                Logger.getLogger(PictureSelection.class.getName()).log(Level.FINE, "The actions stay off", e);
            }
        });
    }
}
