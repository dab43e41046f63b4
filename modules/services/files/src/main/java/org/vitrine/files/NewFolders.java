package org.vitrine.files;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Makes a folder with its missing parents, all or none. */
final class NewFolders {
    private NewFolders() {}

    /** @param made gains each folder that was missing */
    static Path reach(OperationContext session, Path parent, String path, List<Path> made) throws IOException {
        Path folder = parent;
        List<String> names = List.of(path.replace(File.separatorChar, '/').split("/+"));
        for (String name : names.isEmpty() ? List.of("") : names) {
            FileNameRules.check(name);
            folder = folder.resolve(name);
            if (!Files.isDirectory(folder)) {
                session.changes().newFolder(folder);
                made.add(folder);
            }
        }
        return folder;
    }

    static void announce(OperationContext session, List<Path> made) {
        made.forEach(folder ->
                session.run().announce(FileAction.of(FileAction.Kind.NEW_FOLDER, OperableEntries.at(folder))));
    }

    static void make(OperationContext session, Entry parent, String path) throws IOException {
        if (AnyLocation.isOnServer(parent) && !parent.hasContent()) {
            makeOnServer(session, parent.location(), path);
            return;
        }
        List<Path> made = new ArrayList<>();
        try {
            Path folder = reach(session, OperableEntries.receiving(parent), path, made);
            if (made.isEmpty()) {
                throw Moves.taken(folder);
            }
            session.run().addDone(null, LocalPaths.location(folder));
        } catch (IOException | InvalidPathException e) {
            session.run().addFailure(Problem.of(path, e));
            session.reversal().abandonPast(0);
            return;
        }
        announce(session, made);
    }

    private static void makeOnServer(OperationContext session, URI parent, String path) {
        try {
            session.wholly(() -> {
                URI folder = parent;
                for (String name : path.split("/+")) {
                    FileNameRules.check(name);
                    folder = AnyLocation.childOf(folder, name, true);
                    if (AnyLocation.find(folder).filter(Entry::isFolder).isEmpty()) {
                        session.serverChanges().newFolder(folder);
                        session.run().announce(FileAction.of(FileAction.Kind.NEW_FOLDER, OperableEntries.at(folder)));
                    }
                }
                if (session.log().depth() == 0) {
                    throw Moves.taken(path);
                }
                session.run().addDone(null, folder);
                return true;
            });
        } catch (IOException e) {
            session.run().addFailure(Problem.of(path, e));
        }
    }
}
