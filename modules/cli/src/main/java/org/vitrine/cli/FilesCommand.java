package org.vitrine.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.RemotePath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 1100)
@Command(
        name = "files",
        description = "${bundle:FilesCommand.about}",
        subcommands = {
            FilesCommand.Copy.class,
            FilesCommand.Move.class,
            FilesCommand.Link.class,
            FilesCommand.Rename.class,
            FilesCommand.NewFolder.class,
            FilesCommand.Trash.class,
            FilesCommand.Undo.class
        })
@Messages({
    "FilesCommand.about=Copy, move, link, rename and trash files with their marks and sidecars, and undo that.",
    "FilesCommand.copy=Copy into a folder, also out of archives and galleries.",
    "FilesCommand.move=Move into a folder.",
    "FilesCommand.link=Make hard links in a folder.",
    "FilesCommand.rename=Give a file or a folder another name.",
    "FilesCommand.mkdir=Make a folder, and its missing parents.",
    "FilesCommand.trash=Move to the trash of the system.",
    "FilesCommand.undo=Take back the last operation, be it from here or from the window.",
    "FilesCommand.entries=Paths or URLs.",
    "FilesCommand.entriesAndFolder=Paths or URLs, and then an existing folder.",
    "FilesCommand.entry=A path, or a location on a server that can be written.",
    "FilesCommand.name=The new name, with its extension.",
    "FilesCommand.onConflict=When a name is taken: fail (the default), skip, keep-both, or replace, which trashes.",
    "FilesCommand.forget=Leave the last operation as it is, so that the one before it can be undone."
})
public final class FilesCommand implements Subcommand {
    @Override
    @Messages("FilesCommand.missing=Missing one of copy, move, link, rename, mkdir, trash and undo")
    public void run(Terminal terminal) {
        throw new UsageException(Bundle.FilesCommand_missing());
    }

    abstract static class Transfer implements Subcommand {
        @Parameters(
                paramLabel = "ENTRY... FOLDER",
                hideParamSyntax = true,
                arity = "1..*",
                description = "${bundle:FilesCommand.entriesAndFolder}")
        List<String> inputs = new ArrayList<>();

        @Option(names = "--on-conflict", paramLabel = "ANSWER", description = "${bundle:FilesCommand.onConflict}")
        String onConflict = "fail";

        abstract Result transfer(List<Entry> items, Entry folder, Supervisor supervisor);

        @Override
        @Messages({
            "FilesCommand.noFolder=Missing the FOLDER",
            "# {0} - what was typed",
            "FilesCommand.badAnswer=--on-conflict takes fail, skip, keep-both or replace, not \"{0}\""
        })
        public void run(Terminal terminal) {
            OnConflict answer = Stream.of(OnConflict.values())
                    .filter(known -> known.name().replace('_', '-').equalsIgnoreCase(onConflict))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(Bundle.FilesCommand_badAnswer(onConflict)));
            if (inputs.size() < 2) {
                throw new UsageException(Bundle.FilesCommand_noFolder());
            }
            FileSession session = new FileSession(terminal, answer);
            List<Entry> items = session.open(inputs.subList(0, inputs.size() - 1));
            terminal.with(inputs.get(inputs.size() - 1), folder -> session.report(transfer(items, folder, session)));
        }
    }

    @Command(name = "copy", description = "${bundle:FilesCommand.copy}")
    static final class Copy extends Transfer {
        @Override
        Result transfer(List<Entry> items, Entry folder, Supervisor supervisor) {
            return FileOperations.getDefault().copy(items, folder, supervisor);
        }
    }

    @Command(name = "move", description = "${bundle:FilesCommand.move}")
    static final class Move extends Transfer {
        @Override
        Result transfer(List<Entry> items, Entry folder, Supervisor supervisor) {
            return FileOperations.getDefault().move(items, folder, supervisor);
        }
    }

    @Command(name = "link", description = "${bundle:FilesCommand.link}")
    static final class Link extends Transfer {
        @Override
        Result transfer(List<Entry> items, Entry folder, Supervisor supervisor) {
            return FileOperations.getDefault().link(items, folder, supervisor);
        }
    }

    @Command(name = "rename", description = "${bundle:FilesCommand.rename}")
    static final class Rename implements Subcommand {
        @Parameters(index = "0", paramLabel = "ENTRY", description = "${bundle:FilesCommand.entry}")
        String input = "";

        @Parameters(index = "1", paramLabel = "NAME", description = "${bundle:FilesCommand.name}")
        String name = "";

        @Override
        public void run(Terminal terminal) {
            FileSession session = new FileSession(terminal, OnConflict.FAIL);
            for (Entry item : session.open(List.of(input))) {
                session.report(FileOperations.getDefault().rename(item, name, session));
            }
        }
    }

    @Command(name = "mkdir", description = "${bundle:FilesCommand.mkdir}")
    static final class NewFolder implements Subcommand {
        @Parameters(paramLabel = "PATH", description = "${bundle:FilesCommand.entry}")
        String input = "";

        @Override
        public void run(Terminal terminal) {
            FileSession session = new FileSession(terminal, OnConflict.FAIL);
            try {
                URI location = Locations.parse(input, terminal.directory());
                if (Sources.writerFor(location).isPresent()) {
                    makeOnServer(session, location);
                    return;
                }
                Path path = session.path(input);
                Path parent = Objects.requireNonNullElse(path.getParent(), path);
                while (!Files.isDirectory(parent) && parent.getParent() != null) {
                    parent = parent.getParent();
                }
                session.report(FileOperations.getDefault()
                        .newFolder(
                                Sources.resolve(parent.toUri()),
                                parent.relativize(path).toString(),
                                session));
            } catch (IOException e) {
                terminal.fail(Problem.of(input, e));
            }
        }

        private static void makeOnServer(FileSession session, URI location) throws IOException {
            TerminalAuthenticator.opened(location);
            List<String> names = RemotePath.of(location).names();
            for (Optional<URI> parent = Locations.parent(location);
                    parent.isPresent();
                    parent = Locations.parent(parent.get())) {
                try {
                    Entry existing = Sources.resolve(parent.get());
                    String missing = String.join(
                            "/",
                            names.subList(RemotePath.of(parent.get()).names().size(), names.size()));
                    session.report(FileOperations.getDefault().newFolder(existing, missing, session));
                    return;
                } catch (NoSuchFileException e) {
                    // The folder above it may be there.
                }
            }
            throw new NoSuchFileException(location.toString());
        }
    }

    @Command(name = "trash", description = "${bundle:FilesCommand.trash}")
    static final class Trash implements Subcommand {
        @Parameters(paramLabel = "ENTRY", arity = "1..*", description = "${bundle:FilesCommand.entries}")
        List<String> inputs = new ArrayList<>();

        @Override
        public void run(Terminal terminal) {
            FileSession session = new FileSession(terminal, OnConflict.FAIL);
            session.report(FileOperations.getDefault().trash(session.open(inputs), session));
        }
    }

    @Command(name = "undo", description = "${bundle:FilesCommand.undo}")
    static final class Undo implements Subcommand {
        @Option(names = "--forget", description = "${bundle:FilesCommand.forget}")
        boolean forget;

        @Override
        public void run(Terminal terminal) {
            FileSession session = new FileSession(terminal, OnConflict.FAIL);
            try {
                if (forget) {
                    FileOperations.getDefault().forgetLastOperation();
                } else {
                    session.report(FileOperations.getDefault().undo(session));
                }
            } catch (IOException e) {
                terminal.fail(Problem.of("undo", e));
            }
        }
    }
}
