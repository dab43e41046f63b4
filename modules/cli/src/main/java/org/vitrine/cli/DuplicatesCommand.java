package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.Group;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 800)
@Command(name = "duplicates", description = "${bundle:DuplicatesCommand.about}", sortOptions = false)
@Messages({
    "DuplicatesCommand.about=List the images that are there more than once.",
    "DuplicatesCommand.locations=Images, and folders, archives or galleries to search with all that is in them.",
    "DuplicatesCommand.similar=Also copies that were resized, recompressed or converted.",
    "DuplicatesCommand.json=Print an array of groups, each an array of entries."
})
public final class DuplicatesCommand implements Subcommand {
    private static final int PROGRESS_EVERY = 5000;

    @Parameters(paramLabel = "LOCATION", arity = "1..*", description = "${bundle:DuplicatesCommand.locations}")
    List<String> locations = List.of();

    @Option(names = "--similar", description = "${bundle:DuplicatesCommand.similar}")
    boolean similar;

    @Option(names = "--json", description = "${bundle:DuplicatesCommand.json}")
    boolean json;

    @Override
    public void run(Terminal terminal) {
        List<Entry> places = new ArrayList<>();
        locations.forEach(location -> terminal.with(location, places::add));
        DuplicateFinder.Likeness likeness =
                similar ? DuplicateFinder.Likeness.SIMILAR : DuplicateFinder.Likeness.IDENTICAL;
        try {
            List<Group> groups = DuplicateFinder.getDefault().find(places, likeness, observer(terminal));
            if (json) {
                printJson(groups, terminal);
            } else {
                print(groups, terminal);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Messages({"# {0} - a stage", "# {1} - a count", "DuplicatesCommand.progress={0}: {1}"})
    private static DuplicateFinder.Observer observer(Terminal terminal) {
        return new DuplicateFinder.Observer() {
            @Override
            public void progress(DuplicateFinder.Stage stage, int done, int total) {
                if (done > 0 && done % PROGRESS_EVERY == 0) {
                    terminal.notice(Bundle.DuplicatesCommand_progress(stage.displayName(), done));
                }
            }

            @Override
            public void problem(Problem problem) {
                terminal.fail(problem);
            }

            @Override
            public void notice(String text) {
                terminal.notice(text);
            }
        };
    }

    private static void print(List<Group> groups, Terminal terminal) {
        for (int i = 0; i < groups.size(); i++) {
            if (i > 0) {
                terminal.println("");
            }
            groups.get(i).entries().forEach(copy -> terminal.println(Locations.display(copy.location())));
        }
    }

    private static void printJson(List<Group> groups, Terminal terminal) throws IOException {
        try (JsonGenerator out = terminal.json()) {
            out.writeStartArray();
            for (Group group : groups) {
                out.writeStartArray();
                for (Entry copy : group.entries()) {
                    EntryJson.writeObject(out, copy);
                }
                out.writeEndArray();
            }
            out.writeEndArray();
        }
    }
}
