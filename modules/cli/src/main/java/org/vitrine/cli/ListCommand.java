package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.command.spi.CommandTerminal;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Order;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 100)
@Command(name = "list", description = "${bundle:ListCommand.about}", sortOptions = false)
@Messages({
    "ListCommand.about=List a folder, an archive or a gallery.",
    "ListCommand.location=A path or a URL.",
    "ListCommand.recursive=Also list the subfolders and archives inside it.",
    "ListCommand.hidden=Include hidden entries.",
    "ListCommand.videos=Include videos.",
    "ListCommand.all=Include files that are not images.",
    "ListCommand.sort=name, size, type, created, modified, accessed, taken, dimensions, or a plugin's attribute.",
    "ListCommand.reverse=Reverse the order. Folders stay first.",
    "ListCommand.json=Print a JSON array."
})
public final class ListCommand implements Subcommand {
    @Parameters(paramLabel = "LOCATION", description = "${bundle:ListCommand.location}")
    String location = "";

    @Option(names = "--recursive", description = "${bundle:ListCommand.recursive}")
    boolean recursive;

    @Option(names = "--hidden", description = "${bundle:ListCommand.hidden}")
    boolean hidden;

    @Option(names = "--videos", description = "${bundle:ListCommand.videos}")
    boolean videos;

    @Option(names = "--all", description = "${bundle:ListCommand.all}")
    boolean all;

    @Option(names = "--sort", paramLabel = "KEY", description = "${bundle:ListCommand.sort}")
    @Nullable
    String sort;

    @Option(names = "--reverse", description = "${bundle:ListCommand.reverse}")
    boolean reverse;

    @Option(names = "--json", description = "${bundle:ListCommand.json}")
    boolean json;

    @Override
    public void run(Terminal terminal) {
        Optional<Order> order = Optional.ofNullable(sort).map(ListCommand::orderBy);
        terminal.with(location, root -> {
            if (json) {
                try (JsonGenerator array = terminal.json()) {
                    array.writeStartArray();
                    list(root, order, terminal, entry -> EntryJson.writeObject(array, entry));
                    array.writeEndArray();
                }
            } else {
                String prefix = Locations.display(root.location()).replaceFirst("[/\\\\]$", "");
                list(root, order, terminal, entry -> terminal.println(line(prefix, entry)));
            }
        });
    }

    private void list(Entry root, Optional<Order> order, Terminal terminal, CommandTerminal.Task print)
            throws IOException {
        try (MoveNoticer noticer = new MoveNoticer(terminal)) {
            list(root, order, terminal.sink(entry -> {
                print.run(entry);
                noticer.see(entry);
            }));
        }
    }

    private void list(Entry root, Optional<Order> order, EntrySink sink) throws IOException {
        if (root.isMedia()) {
            sink.accept(root);
        } else {
            Listing listing = Listing.of(root)
                    .recursive(recursive)
                    .hidden(hidden)
                    .videos(videos)
                    .otherFiles(all);
            order
                    .map(chosen -> listing.sorted(chosen.descending(reverse)))
                    .orElse(listing.sortedByDefault(reverse))
                    .stream(sink);
        }
    }

    /** A name, or in a recursive listing the way from the root. What lies elsewhere shows its whole address. */
    private String line(String root, Entry entry) {
        String text = entry.name();
        if (recursive) {
            text = Locations.display(entry.location());
            boolean inside = text.startsWith(root + "/") || text.startsWith(root + File.separator);
            text = inside ? text.substring(root.length() + 1) : text;
        }
        return entry.isFolder() && !text.endsWith("/") ? text + "/" : text;
    }

    @Messages({"# {0} - what was typed", "# {1} - the keys", "ListCommand.unknownKey=Cannot sort by \"{0}\"; use {1}"})
    private static Order orderBy(String id) {
        return Order.by(Attributes.byId(id).orElseThrow(() -> {
            String keys = Attributes.all().stream().map(Attribute::id).collect(Collectors.joining(", "));
            return new UsageException(Bundle.ListCommand_unknownKey(id, keys));
        }));
    }
}
