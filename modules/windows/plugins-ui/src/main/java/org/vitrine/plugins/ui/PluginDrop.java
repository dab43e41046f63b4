package org.vitrine.plugins.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.plugins.api.Plugin;
import org.vitrine.plugins.api.PluginFolder;
import org.vitrine.shell.api.DropTaker;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.PlainText;

/** Installs a .nbm file that is dropped on the window, once the user has agreed. */
@ServiceProvider(service = DropTaker.class)
@Messages({
    "PluginDrop.title=Install Plugin",
    "# {0} - a file",
    "PluginDrop.question=Install the plugin {0}?\nA plugin can read and change all of your files, so install only one that you trust.",
    "# {0} - a plugin",
    "PluginDrop.installed=The plugin {0} is installed.",
    "# {0} - a plugin",
    "PluginDrop.replaced=The new version of {0} runs from the next start of Vitrine."
})
public final class PluginDrop implements DropTaker {
    private static final int STATUS_MILLIS = 8000;

    @Override
    public boolean take(String dropped) {
        if (!dropped.toLowerCase(Locale.ROOT).endsWith(".nbm")) {
            return false;
        }
        try {
            URI location = Locations.parse(dropped, Path.of(""));
            if (!"file".equals(location.getScheme())) {
                return false;
            }
            Path file = Path.of(location);
            // The source of the drag waits until this method has returned.
            EventQueue.invokeLater(() -> confirm(file));
            return true;
        } catch (IOException | IllegalArgumentException noPath) {
            return false;
        }
    }

    private static void confirm(Path file) {
        NotifyDescriptor question = new NotifyDescriptor.Confirmation(
                Bundle.PluginDrop_question(file.getFileName()),
                Bundle.PluginDrop_title(),
                NotifyDescriptor.OK_CANCEL_OPTION);
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            BackgroundJob.start(Bundle.PluginDrop_title(), file.toString(), progress -> install(file));
        }
    }

    private static void install(Path file) throws IOException {
        PluginFolder folder = RunningPlugins.folder();
        List<String> before = folder.list().stream().map(Plugin::codeName).toList();
        Plugin plugin = folder.install(file);
        RunningPlugins.reload();
        if (before.contains(plugin.codeName())) {
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(Bundle.PluginDrop_replaced(plugin.displayName())));
        } else {
            // A plain status would give way to the platform's own, as it turns the module on.
            StatusDisplayer.getDefault()
                    .setStatusText(
                            PlainText.of(Bundle.PluginDrop_installed(plugin.displayName())),
                            StatusDisplayer.IMPORTANCE_ANNOTATION)
                    .clear(STATUS_MILLIS);
        }
    }
}
