package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 650)
@Command(
        name = "library",
        description = "${bundle:LibraryCommand.about}",
        sortOptions = false,
        customSynopsis = {
            "vitrine library add [--words] [--download] [--similar] LOCATION...",
            "       vitrine library remove LOCATION...",
            "       vitrine library update [--similar]",
            "       vitrine library list [--json]"
        })
@Messages({
    "LibraryCommand.about=Choose the folders that find covers, and bring their index up to date.",
    "LibraryCommand.action=add indexes each LOCATION, and remove takes it out again; no file is changed. update reads what has changed. list prints the folders.",
    "LibraryCommand.words=Read the words in these folders' pictures with tesseract, now and at each update.",
    "LibraryCommand.download=Let remote files be downloaded whole where their headers cannot be had alone.",
    "LibraryCommand.similar=Also look into every picture, so that like: can find it. This makes thumbnails.",
    "LibraryCommand.json=Print the folders as JSON."
})
public final class LibraryCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "ACTION", description = "${bundle:LibraryCommand.action}")
    String action = "";

    @Parameters(index = "1..*", hidden = true)
    List<String> inputs = new ArrayList<>();

    @Option(names = "--words", description = "${bundle:LibraryCommand.words}")
    boolean words;

    @Option(names = "--download", description = "${bundle:LibraryCommand.download}")
    boolean download;

    @Option(names = "--similar", description = "${bundle:LibraryCommand.similar}")
    boolean similar;

    @Option(names = "--json", description = "${bundle:LibraryCommand.json}")
    boolean json;

    @Override
    @Messages({
        "# {0} - what was typed",
        "LibraryCommand.unknown=Unknown action \"{0}\"; use add, remove, update or list"
    })
    public void run(Terminal terminal) {
        try (CatalogUse use = CatalogUse.by(terminal)) {
            LibraryUpdates updates = new LibraryUpdates(Library.getDefault(), use.terminal());
            switch (action) {
                case "add" -> add(updates, terminal);
                case "remove" -> remove(updates.library(), terminal);
                case "update" -> update(updates);
                case "list" -> list(updates.library(), terminal);
                default -> throw new UsageException(Bundle.LibraryCommand_unknown(action));
            }
        } catch (IOException e) {
            terminal.fail(Problem.of(action, e));
        }
    }

    private void add(LibraryUpdates updates, Terminal terminal) throws IOException {
        expect(!inputs.isEmpty() && !json, "[--words] [--download] [--similar] LOCATION...");
        List<LibraryFolder> added = new ArrayList<>();
        for (String input : inputs) {
            terminal.with(input, entry -> {
                LibraryFolder folder = updates.library().add(entry);
                if (words || download) {
                    folder = folder.withReadsWords(words || folder.readsWords())
                            .withMayDownload(download || folder.mayDownload());
                    updates.library().setOptions(folder);
                }
                added.add(folder);
            });
        }
        added.forEach(folder -> updates.update(folder, similar));
        updates.rebuildLost();
    }

    @Messages("LibraryCommand.notAdded=it is not one of the library's folders; see vitrine library list")
    private void remove(Library library, Terminal terminal) {
        expect(!inputs.isEmpty() && !(json || words || download || similar), "LOCATION...");
        for (String input : inputs) {
            try {
                if (!library.remove(Locations.parse(input, terminal.directory()))) {
                    terminal.fail(new Problem(input, Bundle.LibraryCommand_notAdded()));
                }
            } catch (IOException e) {
                terminal.fail(Problem.of(input, e));
            }
        }
    }

    private void update(LibraryUpdates updates) throws IOException {
        expect(inputs.isEmpty() && !(json || words || download), "[--similar]");
        List<LibraryFolder> folders = updates.library().foldersThatAre(FolderState.Status.values());
        List<URI> remote = folders.stream()
                .filter(folder -> !folder.isLocal())
                .map(LibraryFolder::location)
                .toList();
        // With two servers, nothing tells whose login the environment holds.
        if (remote.stream().map(URI::getRawAuthority).distinct().count() == 1) {
            remote.forEach(TerminalAuthenticator::opened);
        }
        folders.forEach(folder -> updates.update(folder, similar));
        // Damage that a later folder met has cost the earlier ones their place too.
        updates.rebuildLost();
    }

    private void list(Library library, Terminal terminal) throws IOException {
        expect(inputs.isEmpty() && !(words || download || similar), "[--json]");
        List<FolderState> states = library.folders();
        if (!json) {
            states.forEach(
                    state -> terminal.println(Locations.display(state.folder().location())));
            return;
        }
        try (JsonGenerator array = terminal.json()) {
            array.writeStartArray();
            for (FolderState state : states) {
                array.writeStartObject();
                array.writeStringField("location", state.folder().location().toString());
                array.writeStringField("status", state.status().name().toLowerCase(Locale.ROOT));
                array.writeNumberField("pictures", state.pictures());
                array.writeNumberField("unreadable", state.unreadable());
                array.writeNumberField("awaitingDownload", state.awaitingDownload());
                array.writeBooleanField("words", state.folder().readsWords());
                array.writeBooleanField("download", state.folder().mayDownload());
                array.writeEndObject();
            }
            array.writeEndArray();
        }
    }

    /** An empty location, as from a script's unset variable, would stand for the current folder. */
    @Messages({"# {0} - an action", "# {1} - its arguments", "LibraryCommand.usage=Usage: vitrine library {0} {1}"})
    private void expect(boolean fits, String usage) {
        if (!fits || inputs.contains("")) {
            throw new UsageException(Bundle.LibraryCommand_usage(action, usage));
        }
    }
}
