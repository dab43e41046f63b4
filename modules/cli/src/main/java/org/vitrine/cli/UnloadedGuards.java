package org.vitrine.cli;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;

/** Refuses every file operation of a command while an enabled plugin's guard cannot be asked. */
@ServiceProvider(service = FileGuard.class, position = 0)
public final class UnloadedGuards implements FileGuard {
    @Override
    @Messages({
        "# {0} - a plugin",
        "UnloadedGuards.refusal=the plugin {0} guards files, and its guard cannot be loaded for commands; use the window, or disable the plugin"
    })
    public Optional<String> refusal(FileAction action) {
        Set<String> loaded = Lookup.getDefault().lookupAll(FileGuard.class).stream()
                .map(guard -> guard.getClass().getName())
                .collect(Collectors.toSet());
        return System.getProperty(CommandLineBoot.DECLARED_GUARDS, "")
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(pluginAndGuard -> !loaded.contains(pluginAndGuard[1]))
                .findFirst()
                .map(pluginAndGuard -> Bundle.UnloadedGuards_refusal(pluginAndGuard[0]));
    }
}
