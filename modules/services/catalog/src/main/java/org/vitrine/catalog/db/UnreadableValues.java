package org.vitrine.catalog.db;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.AtomicFile;

/** Keeps a copy of each stored value that cannot be parsed, since a later edit of its row replaces it. */
final class UnreadableValues {
    private final Path folder;
    private final Set<Path> kept = new HashSet<>();
    private final List<Problem> unreported = new ArrayList<>();

    UnreadableValues(Path folder) {
        this.folder = folder;
    }

    @Messages({
        "# {0} - a column",
        "# {1} - a file",
        "UnreadableValues.kept=the catalog''s \"{0}\" of this image cannot be read; the stored text is kept in {1}",
        "# {0} - a column",
        "# {1} - the stored text",
        "UnreadableValues.shown=the catalog''s \"{0}\" of this image cannot be read; the stored text is {1}"
    })
    synchronized void keep(String location, String column, String text) {
        byte[] copy = String.join("\n", location, column, text, "").getBytes(StandardCharsets.UTF_8);
        Path file = folder.resolve(UUID.nameUUIDFromBytes(copy) + ".txt");
        if (!kept.add(file)) {
            return;
        }
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(folder);
                AtomicFile.write(file, out -> out.write(copy));
            }
            unreported.add(new Problem(location, Bundle.UnreadableValues_kept(column, file)));
        } catch (IOException noCopy) {
            unreported.add(new Problem(location, Bundle.UnreadableValues_shown(column, text)));
        }
    }

    /** One warning for all that were found since the last call. */
    @Messages({"# {0} - a cause", "# {1} - a count", "UnreadableValues.more={0} (and {1} more like it)"})
    synchronized Optional<Problem> takeReport() {
        int more = unreported.size() - 1;
        Optional<Problem> report = unreported.stream()
                .findFirst()
                .map(first -> more == 0
                        ? first
                        : new Problem(first.input(), Bundle.UnreadableValues_more(first.cause(), more)));
        unreported.clear();
        return report;
    }
}
