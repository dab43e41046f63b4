package org.vitrine.duplicates;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.vitrine.duplicates.api.DuplicateFinder.Observer;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Lists the images beneath some places, each file once however many routes lead to it. */
final class ImageCollector {
    /** A folder's own files come before what lies in its archives and on the web. */
    private static final Comparator<Entry> PLAIN_FIRST =
            Comparator.comparing(image -> image.isRemote() || image.location().getRawFragment() != null);

    private final Map<SameFileKey, Entry> files = new LinkedHashMap<>();
    private final Observer observer;

    private ImageCollector(Observer observer) {
        this.observer = observer;
    }

    static List<Entry> imagesIn(List<Entry> places, Observer observer) throws InterruptedIOException {
        ImageCollector gathering = new ImageCollector(observer);
        for (Entry place : places) {
            List<Entry> images = gathering.list(place);
            images.sort(PLAIN_FIRST);
            for (Entry image : images) {
                Cancellation.check();
                gathering.files.merge(SameFileKey.of(image), image, ImageCollector::moreDirect);
            }
        }
        return List.copyOf(gathering.files.values());
    }

    /** Trashing a link would free nothing, and a folder knows more of a file than a gallery that names it. */
    private static Entry moreDirect(Entry first, Entry second) {
        boolean link = SameFileKey.isLink(first);
        if (link != SameFileKey.isLink(second)) {
            return link ? second : first;
        }
        return first.modified().isEmpty() && second.modified().isPresent() ? second : first;
    }

    @Messages("ImageCollector.noImage=it is neither an image nor a folder")
    private List<Entry> list(Entry place) throws InterruptedIOException {
        List<Entry> images = new ArrayList<>();
        EntrySink sink = new EntrySink() {
            @Override
            public void accept(Entry entry) {
                if (entry.kind() == Entry.Kind.IMAGE) {
                    images.add(entry);
                    observer.progress(Stage.LISTING, files.size() + images.size(), 0);
                }
            }

            @Override
            public void problem(Problem problem) {
                observer.problem(problem);
            }

            @Override
            public void notice(String text) {
                observer.notice(text);
            }
        };
        try {
            switch (place.kind()) {
                case FOLDER -> Listing.of(place).recursive(true).sortedByDefault(false).stream(sink);
                case IMAGE -> sink.accept(place);
                case FILE -> throw new IOException(Bundle.ImageCollector_noImage());
            }
        } catch (IOException e) {
            Cancellation.check();
            observer.problem(Problem.of(place, e));
        }
        return images;
    }
}
