package org.vitrine.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;

/** File operations for a terminal: nobody is asked, and a failure does not stop the other inputs. */
record FileSession(Terminal terminal, OnConflict onConflict) implements Supervisor {

    /** Tidies up after operations whose process died, and says so. */
    @Messages("FileSession.journal=the undo journal")
    static void recover(Terminal terminal) {
        try {
            FileOperations.getDefault().recover().forEach(terminal::notice);
        } catch (IOException e) {
            terminal.notice(Problem.of(Bundle.FileSession_journal(), e).message());
        }
    }

    @Override
    public OnConflict conflict(Entry incoming, Entry existing) {
        return onConflict;
    }

    @Override
    public OnError error(Problem problem) {
        return OnError.SKIP;
    }

    /** The entries that exist, broken links included. The others are reported. */
    List<Entry> open(List<String> inputs) {
        List<Entry> entries = new ArrayList<>();
        for (String input : inputs) {
            terminal.with(input, FileOperations.getDefault()::resolve, entries::add);
        }
        return entries;
    }

    /** A local path that need not exist. */
    @Messages("FileSession.notLocal=not a path on this computer")
    Path path(String input) throws IOException {
        try {
            URI location = Locations.parse(input, terminal.directory());
            if ("file".equals(location.getScheme())) {
                return Path.of(location).normalize();
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(Bundle.FileSession_notLocal(), e);
        }
        throw new IOException(Bundle.FileSession_notLocal());
    }

    /** Prints where each item is now. */
    @Messages("FileSession.noTrash=there is no trash for it, so it stays")
    void report(Result result) {
        result.refused().forEach(terminal::fail);
        result.failed().forEach(terminal::fail);
        for (Entry item : result.withoutTrash()) {
            terminal.fail(new Problem(Locations.display(item.location()), Bundle.FileSession_noTrash()));
        }
        result.done().forEach(done -> done.to().map(Locations::display).ifPresent(terminal::println));
    }
}
