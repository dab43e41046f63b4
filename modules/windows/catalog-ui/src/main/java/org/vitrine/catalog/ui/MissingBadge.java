package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.TextBadge;

/** Flags the results of a search whose files are missing. */
@ServiceProvider(service = CellDecoration.class, position = 300)
@Messages("MissingBadge.text=Missing")
public final class MissingBadge implements CellDecoration {
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine missing badges", 2);
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(5);
    private static final int MOST_REMEMBERED = 5000;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final MissingImages missing = Catalog.getDefault().missingImages();
    private final Map<URI, Answer> answers = new LruMap<>(MOST_REMEMBERED);

    private record Answer(Instant asked, boolean isMissing) {}

    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        if (isMissing(entry)) {
            TextBadge.paint(g, Bundle.MissingBadge_text(), picture, TextBadge.Corner.TOP_RIGHT);
        }
    }

    @Override
    public List<String> describe(Entry entry) {
        return isMissing(entry) ? List.of(Bundle.MissingBadge_text()) : List.of();
    }

    @Override
    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    private boolean isMissing(Entry entry) {
        if (!missing.isSearchResult(entry)) {
            return false;
        }
        Answer known = answers.get(entry.location());
        boolean wasMissing = known != null && known.isMissing();
        if (known == null || known.asked().plus(TRUSTED_FOR).isBefore(Instant.now())) {
            answers.put(entry.location(), new Answer(Instant.now(), wasMissing));
            LOOKING.execute(() -> ask(entry, wasMissing));
        }
        return wasMissing;
    }

    private void ask(Entry entry, boolean wasMissing) {
        try {
            if (Catalog.getDefault().missingImages().isMissing(entry) != wasMissing) {
                EventQueue.invokeLater(() -> {
                    answers.put(entry.location(), new Answer(Instant.now(), !wasMissing));
                    changes.fireChange();
                });
            }
        } catch (IOException e) {
            Logger.getLogger(MissingBadge.class.getName()).log(Level.FINE, "Reading its marks reports this", e);
        }
    }
}
