package org.vitrine.explorer.rows;

import java.awt.EventQueue;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.FolderPreviews;

/** Glances into the folders that are in view, and gives up on those that have left it. */
public final class FolderPreviewReader implements FolderPreviews {
    private static final RequestProcessor GLANCING = new RequestProcessor("Vitrine folder previews", 100, true, false);

    /** One that was given up does not count, though a silent disk may still hold its thread. */
    private static final int AT_ONCE = 3;

    private static final int MOST_REMEMBERED = 5000;

    /** A folder's entry does not tell of every change in it. */
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(60);

    /** Long enough to read nothing while the user scrolls past. */
    private static final int SETTLE_MILLIS = 30;

    private record Answer(Optional<Preview> preview, Instant given) {}

    private final Navigation navigation;
    private final Runnable onArrival;
    private final Map<Entry, Answer> answers = new LruMap<>(MOST_REMEMBERED);
    private final Map<Entry, RequestProcessor.Task> running = new HashMap<>();

    public FolderPreviewReader(Navigation navigation, Runnable onArrival) {
        this.navigation = navigation;
        this.onArrival = onArrival;
        navigation.onChange(() -> answers.replaceAll((folder, answer) -> new Answer(answer.preview(), Instant.EPOCH)));
    }

    @Override
    public void want(List<Entry> folders) {
        for (Entry unwanted : running.keySet().stream()
                .filter(folder -> !folders.contains(folder))
                .toList()) {
            Objects.requireNonNull(running.remove(unwanted)).cancel();
        }
        for (Entry folder : folders) {
            Answer answer = answers.get(folder);
            boolean due = answer == null || answer.given().plus(TRUSTED_FOR).isBefore(Instant.now());
            if (due && running.size() < AT_ONCE) {
                running.computeIfAbsent(folder, this::glanceAt);
            }
        }
    }

    @Override
    public Optional<Preview> peek(Entry folder) {
        return Optional.ofNullable(answers.get(folder)).flatMap(Answer::preview);
    }

    private RequestProcessor.Task glanceAt(Entry folder) {
        List<URI> opened = navigation.trail().map(FolderTrail::locations).orElse(List.of());
        return GLANCING.post(
                () -> {
                    try {
                        Answer answer = new Answer(FolderGlance.at(folder, opened), Instant.now());
                        EventQueue.invokeLater(() -> {
                            running.remove(folder);
                            answers.put(folder, answer);
                            onArrival.run();
                        });
                    } catch (InterruptedIOException outOfView) {
                        Logger.getLogger(FolderPreviewReader.class.getName())
                                .log(Level.FINEST, "No longer wanted", outOfView);
                    }
                },
                SETTLE_MILLIS,
                Thread.MIN_PRIORITY);
    }
}
