package org.vitrine.cli;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.command.spi.PluginCommand;
import org.vitrine.source.api.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A plugin's command among ours. It is given its arguments as they were typed. */
record PluginSubcommand(PluginCommand command, List<String> arguments) implements Subcommand {
    static Collection<? extends PluginCommand> installed() {
        return Lookup.getDefault().lookupAll(PluginCommand.class);
    }

    static Optional<? extends PluginCommand> named(String name) {
        return installed().stream()
                .filter(command -> command.name().equals(name))
                .findFirst();
    }

    CommandLine parser() {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name(command.name());
        spec.usageMessage()
                .customSynopsis(asText("vitrine " + command.name() + " " + command.synopsis()))
                .description(asText(command.description()));
        spec.parser().unmatchedArgumentsAllowed(true).stopAtUnmatched(true);
        return new CommandLine(spec);
    }

    /** picocli takes its texts for format strings. */
    private static String asText(String text) {
        return text.replace("%", "%%");
    }

    @Override
    public void run(Terminal terminal) {
        try {
            command.run(arguments, terminal);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Problem.of(command.name(), e).cause());
        } catch (IOException e) {
            terminal.fail(Problem.of(command.name(), e));
        }
    }
}
