package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.plugins.api.Plugin;
import org.vitrine.plugins.api.PluginFolder;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Groups the commands for plugins. */
@ServiceProvider(service = Subcommand.class, position = 2000)
@Command(
        name = "plugins",
        description = "${bundle:PluginsCommand.about}",
        subcommands = {PluginsCommand.Show.class, PluginsCommand.Install.class, PluginsCommand.Remove.class})
@Messages({
    "PluginsCommand.about=List, install or remove plugins. An open window follows at once.",
    "PluginsCommand.list=List each plugin's code name, version, state and name.",
    "PluginsCommand.install=Install a plugin, or replace it with another version.",
    "PluginsCommand.remove=Remove a plugin. The marks on its images stay.",
    "PluginsCommand.file=The plugin's file.",
    "PluginsCommand.name=Its code name, or its name.",
    "PluginsCommand.missing=Missing list, install or remove",
    "# {0} - a plugin",
    "# {1} - its code name",
    "# {2} - its version",
    "PluginsCommand.installed=Installed {0} ({1}) {2}",
    "# {0} - a plugin",
    "PluginsCommand.removed=Removed {0}"
})
public final class PluginsCommand implements Subcommand {

    @Override
    public void run(Terminal terminal) {
        throw new UsageException(Bundle.PluginsCommand_missing());
    }

    private static PluginFolder folder() {
        return new PluginFolder(
                Path.of(System.getProperty("vitrine.home", "")),
                Directories.current().settings());
    }

    @Command(name = "list", description = "${bundle:PluginsCommand.list}")
    static final class Show implements Subcommand {
        @Override
        public void run(Terminal terminal) {
            try {
                for (Plugin plugin : folder().list()) {
                    terminal.println(String.join(
                            "  ",
                            plugin.codeName(),
                            plugin.version(),
                            plugin.enabled() ? "enabled" : "disabled",
                            plugin.displayName()));
                }
            } catch (IOException e) {
                terminal.fail(Problem.of(Directories.current().settings().toString(), e));
            }
        }
    }

    @Command(name = "install", description = "${bundle:PluginsCommand.install}")
    static final class Install implements Subcommand {
        @Parameters(paramLabel = "FILE.nbm", description = "${bundle:PluginsCommand.file}")
        String file = "";

        @Override
        public void run(Terminal terminal) {
            try {
                Plugin plugin = folder().install(terminal.directory().resolve(file));
                terminal.println(
                        Bundle.PluginsCommand_installed(plugin.displayName(), plugin.codeName(), plugin.version()));
            } catch (IOException e) {
                terminal.fail(Problem.of(file, e));
            }
        }
    }

    @Command(name = "remove", description = "${bundle:PluginsCommand.remove}")
    static final class Remove implements Subcommand {
        @Parameters(paramLabel = "NAME", description = "${bundle:PluginsCommand.name}")
        String name = "";

        @Override
        public void run(Terminal terminal) {
            try {
                terminal.println(
                        Bundle.PluginsCommand_removed(folder().remove(name).displayName()));
            } catch (IOException e) {
                terminal.fail(Problem.of(name, e));
            }
        }
    }
}
