package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 600)
@Command(name = "search", description = "${bundle:SearchCommand.about}", sortOptions = false)
@Messages({
    "SearchCommand.about=Find marked images in every source.",
    "SearchCommand.query=Words from names, tags, notes and region names, and is:favourite, is:rejected, tag:x, label:x"
            + " or rating:>=3. Put -- before a query that starts with a hyphen.",
    "SearchCommand.json=Print a JSON array."
})
public final class SearchCommand implements Subcommand {
    @Parameters(paramLabel = "QUERY", arity = "1..*", description = "${bundle:SearchCommand.query}")
    List<String> words = new ArrayList<>();

    @Option(names = "--json", description = "${bundle:SearchCommand.json}")
    boolean json;

    @Override
    @Messages("SearchCommand.missing=it is missing; see vitrine catalog relink")
    public void run(Terminal terminal) {
        String query = String.join(" ", words);
        try (CatalogUse use = CatalogUse.by(terminal)) {
            MissingImages missing = use.catalog().missingImages();
            if (json) {
                try (JsonGenerator array = terminal.json()) {
                    array.writeStartArray();
                    use.catalog()
                            .search(
                                    query,
                                    Integer.MAX_VALUE,
                                    image -> EntryJson.writeFound(array, image, !missing.isMissing(image)));
                    array.writeEndArray();
                }
            } else {
                use.catalog().search(query, Integer.MAX_VALUE, image -> {
                    terminal.println(Locations.display(image.location()));
                    if (missing.isMissing(image)) {
                        terminal.warn(image, Bundle.SearchCommand_missing());
                    }
                });
            }
        } catch (IOException e) {
            terminal.fail(Problem.of(query, e));
        }
    }
}
