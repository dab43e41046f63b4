package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 700)
@Command(
        name = "catalog",
        description = "${bundle:CatalogCommand.about}",
        sortOptions = false,
        customSynopsis = {
            "vitrine catalog export|import FILE",
            "       vitrine catalog missing [--json]",
            "       vitrine catalog relink OLD NEW",
            "       vitrine catalog forget LOCATION..."
        })
@Messages({
    "CatalogCommand.about=Export or import all marks, or look after those of missing images.",
    "CatalogCommand.action=export writes all marks as JSON, and import adds those of an export. missing lists the marked images that are absent. relink moves the marks beneath OLD to the same paths beneath NEW. forget drops the marks at and beneath each LOCATION.",
    "CatalogCommand.json=Print the missing images as JSON."
})
public final class CatalogCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "ACTION", description = "${bundle:CatalogCommand.action}")
    String action = "";

    @Parameters(index = "1..*", hidden = true)
    List<String> inputs = new ArrayList<>();

    @Option(names = "--json", description = "${bundle:CatalogCommand.json}")
    boolean json;

    @Override
    @Messages({
        "# {0} - what was typed",
        "CatalogCommand.unknown=Unknown action \"{0}\"; use export, import, missing, relink or forget",
        "# {0} - a count",
        "CatalogCommand.imported=Imported the marks of {0,choice,0#no images|1#1 image|1<{0} images}."
    })
    public void run(Terminal terminal) {
        try (CatalogUse use = CatalogUse.by(terminal)) {
            Catalog catalog = use.catalog();
            switch (action) {
                case "export" ->
                    catalog.exportTo(
                            terminal.directory().resolve(expect(1, 1, "FILE").get(0)));
                case "import" ->
                    terminal.println(Bundle.CatalogCommand_imported(catalog.importFrom(
                            terminal.directory().resolve(expect(1, 1, "FILE").get(0)))));
                case "missing" -> listMissing(catalog.missingImages(), terminal);
                case "relink" -> relink(catalog.missingImages(), terminal);
                case "forget" -> forget(catalog.missingImages(), terminal);
                default -> throw new UsageException(Bundle.CatalogCommand_unknown(action));
            }
        } catch (IOException | InvalidPathException e) {
            terminal.fail(Problem.of(inputs.isEmpty() ? action : inputs.get(0), e));
        }
    }

    private void listMissing(MissingImages missing, Terminal terminal) throws IOException {
        expect(0, 0, "[--json]");
        List<Entry> images = missing.find().stream()
                .flatMap(group -> group.images().stream())
                .toList();
        if (!json) {
            images.forEach(image -> terminal.println(Locations.display(image.location())));
            return;
        }
        try (JsonGenerator array = terminal.json()) {
            array.writeStartArray();
            for (Entry image : images) {
                EntryJson.writeFound(array, image, false);
            }
            array.writeEndArray();
        }
    }

    @Messages({
        "# {0} - a count",
        "CatalogCommand.relinked=Relinked the marks of {0,choice,0#no images|1#1 image|1<{0} images}."
    })
    private void relink(MissingImages missing, Terminal terminal) throws IOException {
        URI old = Locations.parse(expect(2, 2, "OLD NEW").get(0), terminal.directory());
        terminal.with(
                inputs.get(1),
                target -> terminal.println(Bundle.CatalogCommand_relinked(
                        missing.relink(old, target.location()).count())));
    }

    @Messages({
        "# {0} - a count",
        "CatalogCommand.forgot=Forgot the marks of {0,choice,0#no images|1#1 image|1<{0} images}."
    })
    private void forget(MissingImages missing, Terminal terminal) {
        int count = 0;
        for (String input : expect(1, Integer.MAX_VALUE, "LOCATION...")) {
            try {
                count += missing.forget(Locations.parse(input, terminal.directory()))
                        .count();
            } catch (IOException | IllegalArgumentException e) {
                terminal.fail(Problem.of(input, e));
            }
        }
        terminal.println(Bundle.CatalogCommand_forgot(count));
    }

    /** An empty location, as from a script's unset variable, would stand for the current folder. */
    @Messages({"# {0} - an action", "# {1} - its arguments", "CatalogCommand.usage=Usage: vitrine catalog {0} {1}"})
    private List<String> expect(int least, int most, String usage) {
        if (inputs.size() < least || inputs.size() > most || inputs.contains("")) {
            throw new UsageException(Bundle.CatalogCommand_usage(action, usage));
        }
        return inputs;
    }
}
