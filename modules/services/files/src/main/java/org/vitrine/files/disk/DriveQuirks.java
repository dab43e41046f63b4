package org.vitrine.files.disk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;

/** How memory cards and shares differ from the system that they are mounted on. */
public final class DriveQuirks {
    private static final Logger LOG = Logger.getLogger(DriveQuirks.class.getName());
    private static final Pattern REFUSED_BY_SOME_DRIVES = Pattern.compile("[\\\\:*?\"<>|\\p{Cc}]");
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int PAUSES = 40;

    private DriveQuirks() {}

    /**
     * Whether something has this name. For a second after a rename, FUSE still finds the file under any other spelling
     * of its old name. So a name that the folder does not list is given time to go.
     */
    public static boolean isTaken(Path path) throws IOException {
        if (LocalPaths.exists(path) && !isListedInAnyCase(path)) {
            for (int pause = 0; pause < PAUSES && LocalPaths.exists(path); pause++) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
        return LocalPaths.exists(path);
    }

    /** Names the character if that is why a path could not be made. A drive may say no more than "no such file". */
    @Messages({
        "# {0} - a name",
        "# {1} - a character",
        "DriveQuirks.character=the name \"{0}\" cannot hold \"{1}\" on that drive"
    })
    public static IOException explain(Path path, IOException failure) {
        String name = LocalPaths.name(path);
        Optional<String> refused = REFUSED_BY_SOME_DRIVES
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(character -> !takesNameWith(path, character) && takesNameWith(path, "_"))
                .findFirst();
        return refused.map(character -> new IOException(Bundle.DriveQuirks_character(name, character), failure))
                .orElse(failure);
    }

    private static boolean isListedInAnyCase(Path path) throws IOException {
        String folded = FileNameRules.folded(LocalPaths.name(path));
        return LocalPaths.children(LocalPaths.parent(path)).stream()
                .anyMatch(child -> FileNameRules.folded(LocalPaths.name(child)).equals(folded));
    }

    private static boolean takesNameWith(Path beside, String character) {
        Path trial = new ScratchNames(character + ScratchNames.fresh().token()).partial(beside);
        try {
            DiskWrites.create(trial).close();
            DiskWrites.delete(trial);
            return true;
        } catch (IOException e) {
            LOG.log(Level.FINE, "The drive refuses the name", e);
            return false;
        }
    }
}
