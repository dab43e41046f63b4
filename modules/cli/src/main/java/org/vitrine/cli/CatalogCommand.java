package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 700)
@Command(name = "catalog", description = "${bundle:CatalogCommand.about}")
@Messages({
    "CatalogCommand.about=Export all marks as JSON, or add those of an export.",
    "CatalogCommand.action=What to do.",
    "CatalogCommand.file=The JSON file. An export replaces it."
})
public final class CatalogCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "export|import", description = "${bundle:CatalogCommand.action}")
    String action = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "${bundle:CatalogCommand.file}")
    String file = "";

    @Override
    @Messages({
        "# {0} - what was typed",
        "CatalogCommand.unknown=Unknown action \"{0}\"; use export or import",
        "# {0} - a count",
        "CatalogCommand.imported=Imported the marks of {0,choice,0#no images|1#1 image|1<{0} images}."
    })
    public void run(Terminal terminal) {
        try (CatalogUse use = CatalogUse.by(terminal)) {
            Path path = terminal.directory().resolve(file);
            switch (action) {
                case "export" -> use.catalog().exportTo(path);
                case "import" ->
                    terminal.println(
                            Bundle.CatalogCommand_imported(use.catalog().importFrom(path)));
                default -> throw new UsageException(Bundle.CatalogCommand_unknown(action));
            }
        } catch (IOException | InvalidPathException e) {
            terminal.fail(Problem.of(file, e));
        }
    }
}
