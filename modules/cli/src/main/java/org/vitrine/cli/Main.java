package org.vitrine.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.command.spi.PluginCommand;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs one {@link Subcommand} and works out the exit code. */
@Command(
        name = "vitrine",
        customSynopsis = {
            "vitrine [--fullscreen] [LOCATION...]",
            "       vitrine COMMAND [ARGUMENT...]",
            "       vitrine --help | --version"
        },
        description = "${bundle:Main.about}",
        footer = "${bundle:Main.footer}")
@Messages({
    "Main.about=%nOpens the window on each LOCATION, and an image in the viewer; --fullscreen fills the screen. A"
            + " LOCATION is a path, a file: or http(s): URL, or a location that list printed. Commands need no"
            + " display.%n",
    "Main.footer=%nSee vitrine COMMAND --help for a command's options.%nExit codes: 0 done, 1 an input failed, 2 wrong"
            + " usage.",
    "Main.help=Show this help.",
    "Main.version=Show the version."
})
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "${bundle:Main.help}")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "${bundle:Main.version}")
    boolean version;

    private Main() {}

    /** For a first argument that is neither one of our commands nor a file. It returns only if no plugin has that command. */
    public static void mainIfPluginCommand(String[] arguments) {
        if (PluginSubcommand.named(arguments[0]).isPresent()) {
            main(arguments);
        }
    }

    public static void main(String[] arguments) {
        if (System.getProperty("java.util.logging.config.file") == null) {
            LogManager.getLogManager().reset();
        }
        Directories.current().makePrivate();
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    @Messages({"# {0} - a command", "Main.tryHelp=See {0} --help."})
    static int run(Terminal terminal, String... arguments) {
        try {
            CommandLine parser = parser(arguments);
            try {
                execute(parser.parseArgs(arguments), terminal);
            } catch (ParameterException e) {
                terminal.notice(e.getMessage() + suggestion(e));
                terminal.notice(
                        Bundle.Main_tryHelp(e.getCommandLine().getCommandSpec().qualifiedName()));
                return WRONG_USAGE;
            }
            terminal.flush();
        } catch (Terminal.OutputClosed e) {
            return terminal.hasFailed() ? FAILED : DONE;
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError | VirtualMachineError e) {
            terminal.fail(Problem.of(String.join(" ", arguments), e));
        }
        return terminal.hasFailed() ? FAILED : DONE;
    }

    private static CommandLine parser(String... arguments) throws ReflectiveOperationException {
        Map<String, Class<? extends Subcommand>> commands = new LinkedHashMap<>();
        for (Lookup.Item<Subcommand> item :
                Lookup.getDefault().lookupResult(Subcommand.class).allItems()) {
            commands.put(item.getType().getAnnotation(Command.class).name(), item.getType());
        }
        // Reading a command's options takes time, so only the one that was named is read.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine parser = new CommandLine(new Main());
        for (Class<? extends Subcommand> command : commands.values()) {
            parser.addSubcommand(command.getConstructor().newInstance());
        }
        if (arguments.length == 0 || !commands.containsKey(arguments[0])) {
            List<String> rest = Stream.of(arguments).skip(1).toList();
            for (PluginCommand command : PluginSubcommand.installed()) {
                if (!parser.getSubcommands().containsKey(command.name())) {
                    parser.addSubcommand(new PluginSubcommand(command, rest).parser());
                }
            }
        }
        return parser.setResourceBundle(NbBundle.getBundle(Main.class))
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false);
    }

    @Messages("Main.noCommand=Missing a command")
    private static void execute(ParseResult parsed, Terminal terminal) throws IOException {
        List<CommandLine> named = parsed.asCommandLineList();
        CommandLine last = named.get(named.size() - 1);
        if (named.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            last.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(terminal::println);
        } else if (parsed.isVersionHelpRequested()) {
            terminal.println("Vitrine " + moduleVersion());
        } else if (last.getCommandSpec().userObject() instanceof Subcommand command) {
            try {
                FileSession.recover(terminal);
                command.run(terminal);
            } catch (UsageException e) {
                throw new ParameterException(last, e.getMessage(), e);
            }
        } else {
            throw new ParameterException(last, Bundle.Main_noCommand());
        }
    }

    @Messages({"# {0} - options or commands", "Main.suggestion=; did you mean {0}?"})
    private static String suggestion(ParameterException e) {
        List<String> similar =
                e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return similar.isEmpty() ? "" : Bundle.Main_suggestion(String.join(", ", similar));
    }

    private static String moduleVersion() throws IOException {
        for (URL resource : Collections.list(Main.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
            try (InputStream in = resource.openStream()) {
                Attributes manifest = new Manifest(in).getMainAttributes();
                if (Main.class.getPackageName().equals(manifest.getValue("OpenIDE-Module"))) {
                    return manifest.getValue("OpenIDE-Module-Specification-Version");
                }
            }
        }
        throw new NoSuchFileException("META-INF/MANIFEST.MF");
    }
}
