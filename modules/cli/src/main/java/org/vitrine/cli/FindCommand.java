package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.Matches;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@ServiceProvider(service = Subcommand.class, position = 625)
@Command(name = "find", description = "${bundle:FindCommand.about}", sortOptions = false)
@Messages({
    "FindCommand.about=Find pictures in the library and among the marked images, newest first.",
    "FindCommand.query=Words, all that search takes, and taken:2019..2021-03, camera:canon, lens:50mm, iso:>=1600,"
            + " place:lisbon, near:38.71,-9.14,5km, width:>=4000, type:heic, is:video, in:LOCATION or like:IMAGE."
            + " A hyphen before a part leaves its matches out.",
    "FindCommand.json=Print a JSON array."
})
public final class FindCommand implements Subcommand {
    private static final int PAGE = 1000;

    @Parameters(paramLabel = "QUERY", arity = "1..*", description = "${bundle:FindCommand.query}")
    List<String> words = new ArrayList<>();

    @Option(names = "--json", description = "${bundle:FindCommand.json}")
    boolean json;

    /** So that -tag:done is a part of the query. */
    @Spec
    void takeHyphensForWords(CommandSpec command) {
        command.parser().unmatchedOptionsArePositionalParams(true);
    }

    @Override
    @Messages({
        "# {0} - what was typed",
        "FindCommand.unknown=Unknown option: ''{0}''",
        "# {0} - a location",
        "FindCommand.unfinished={0} is not wholly indexed yet; see vitrine library update"
    })
    public void run(Terminal terminal) {
        words.stream().filter(word -> word.matches("--\\w.*")).findFirst().ifPresent(option -> {
            throw new UsageException(Bundle.FindCommand_unknown(option));
        });
        String query = String.join(" ", words);
        Library library = Library.getDefault();
        try (CatalogUse use = CatalogUse.by(terminal)) {
            Matches matches = search(library, query, terminal);
            matches.hints().forEach(terminal::notice);
            for (LibraryFolder folder : library.foldersThatAre(FolderState.Status.UNFINISHED)) {
                terminal.notice(Bundle.FindCommand_unfinished(Locations.display(folder.location())));
            }
            if (json) {
                printJson(matches, use.catalog().missingImages(), terminal);
            } else {
                for (int start = 0; start < matches.count(); start += PAGE) {
                    matches.pictures(start, start + PAGE)
                            .forEach(found -> terminal.println(
                                    Locations.display(found.entry().location())));
                }
            }
        } catch (IOException e) {
            terminal.fail(Problem.of(query, e));
        }
    }

    /** An index that is found damaged is made again first, since an empty answer would be a wrong one. */
    private static Matches search(Library library, String query, Terminal terminal) throws IOException {
        Matches matches = library.search(query, terminal.directory(), Matches.Ordering.NEWEST_INSTANT_FIRST);
        try {
            matches.pictures(0, PAGE);
        } catch (IOException e) {
            Logger.getLogger(FindCommand.class.getName())
                    .log(Level.FINE, "Printing reports what a new index does not mend", e);
        }
        return new LibraryUpdates(library, terminal).rebuildLost()
                ? library.search(query, terminal.directory(), Matches.Ordering.NEWEST_INSTANT_FIRST)
                : matches;
    }

    private static void printJson(Matches matches, MissingImages missing, Terminal terminal) throws IOException {
        try (JsonGenerator array = terminal.json()) {
            array.writeStartArray();
            for (int start = 0; start < matches.count(); start += PAGE) {
                List<FoundPicture> page = matches.pictures(start, start + PAGE);
                Set<Entry> absent = missing.absentAmong(
                        page.stream().map(FoundPicture::entry).toList());
                for (FoundPicture found : page) {
                    array.writeStartObject();
                    EntryJson.writeFields(array, found.entry());
                    array.writeBooleanField("available", !absent.contains(found.entry()));
                    EntryJson.writeCapture(array, new MetadataReader.Capture(found.taken(), found.position()));
                    array.writeEndObject();
                }
            }
            array.writeEndArray();
        }
    }
}
