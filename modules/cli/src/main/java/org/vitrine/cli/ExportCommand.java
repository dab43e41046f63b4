package org.vitrine.cli;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 1200)
@Command(name = "export", description = "${bundle:ExportCommand.about}", sortOptions = false)
@Messages({
    "ExportCommand.about=Write images from any sources as a folder, a zip or a web gallery. Overwrites nothing.",
    "ExportCommand.images=Paths or URLs. A folder stands for all the images beneath it.",
    "ExportCommand.out=A folder, a new zip, or a new or empty folder for a gallery; also on a server.",
    "ExportCommand.form=folder, zip or gallery. The default is zip if PATH ends in .zip, and else folder.",
    "ExportCommand.size=The most pixels on the longer side. Never enlarges.",
    "ExportCommand.strip=Remove metadata, the GPS position included.",
    "ExportCommand.tiles=In a gallery, give images with over 8,192 pixels on a side as Deep Zoom tiles."
})
public final class ExportCommand implements Subcommand {
    @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "${bundle:ExportCommand.images}")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "PATH", required = true, description = "${bundle:ExportCommand.out}")
    String out = "";

    @Option(names = "--as", paramLabel = "FORM", description = "${bundle:ExportCommand.form}")
    @Nullable
    String form;

    @Option(names = "--size", paramLabel = "N", description = "${bundle:ExportCommand.size}")
    @Nullable
    Integer side;

    @Option(names = "--strip", description = "${bundle:ExportCommand.strip}")
    boolean strip;

    @Option(names = "--tiles", description = "${bundle:ExportCommand.tiles}")
    boolean tiles;

    @Override
    @Messages({"ExportCommand.badSize=--size must be 1 or more", "ExportCommand.noOut=--out is empty"})
    public void run(Terminal terminal) {
        if (side != null && side < 1) {
            throw new UsageException(Bundle.ExportCommand_badSize());
        } else if (out.isEmpty()) {
            throw new UsageException(Bundle.ExportCommand_noOut());
        }
        ExportOptions options =
                new ExportOptions(form(), side == null ? OptionalInt.empty() : OptionalInt.of(side), strip, tiles);
        List<Entry> items = new ArrayList<>();
        inputs.forEach(input -> terminal.with(input, items::add));
        if (items.isEmpty()) {
            return;
        }
        try {
            URI location = out.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+://.*")
                    ? Locations.parse(out, terminal.directory())
                    : terminal.directory().resolve(out).toUri();
            TerminalAuthenticator.opened(location);
            Exporter.Report report = Exporter.getDefault().export(items, location, options, (image, done, total) -> {});
            report.notices().forEach(terminal::notice);
            report.failed().forEach(terminal::fail);
        } catch (IOException e) {
            terminal.fail(Problem.of(out, e));
        }
    }

    @Messages({"# {0} - what was typed", "ExportCommand.badForm=--as takes folder, zip or gallery, not \"{0}\""})
    private ExportOptions.Form form() {
        String name = form != null ? form : out.toLowerCase(Locale.ROOT).endsWith(".zip") ? "zip" : "folder";
        return Stream.of(ExportOptions.Form.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(Bundle.ExportCommand_badForm(name)));
    }
}
