package org.vitrine.catalog.ui;

import java.io.IOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.source.api.Entry;

/** Shows each finished listing to the catalog, so that marks follow moved images whose cells are never painted. */
@OnShowing
public final class ListingNoticer implements Runnable {
    private static final RequestProcessor NOTICING = new RequestProcessor("Vitrine moved images", 4, true);
    /** Lets the first pictures go first. */
    private static final int DELAY_MILLIS = 1000;

    private List<Entry> noticed = List.of();
    private RequestProcessor.@Nullable Task task;

    @Override
    public void run() {
        ImageSequence sequence = CurrentSequence.ofBrowser();
        sequence.addChangeListener(event -> follow(sequence));
        follow(sequence);
        NOTICING.post(() -> Catalog.getDefault().fingerprintInBackground(), DELAY_MILLIS);
    }

    @SuppressWarnings("ReferenceEquality") // The sequence keeps one list until its images change.
    private void follow(ImageSequence sequence) {
        List<Entry> images = sequence.images();
        if (!sequence.isLoading() && images != noticed) {
            noticed = images;
            if (task != null) {
                task.cancel();
            }
            task = NOTICING.post(() -> notice(images), DELAY_MILLIS, Thread.MIN_PRIORITY);
        }
    }

    private static void notice(List<Entry> images) {
        Catalog catalog = Catalog.getDefault();
        MissingImages missing = catalog.missingImages();
        try {
            catalog.notice(images.stream()
                    .filter(image -> !image.isRemote() && !missing.isSearchResult(image))
                    .toList());
        } catch (IOException e) {
            Logger.getLogger(ListingNoticer.class.getName()).log(Level.FINE, "Reading marks reports this", e);
        }
    }
}
