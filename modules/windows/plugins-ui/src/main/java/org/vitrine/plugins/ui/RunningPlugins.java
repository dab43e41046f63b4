package org.vitrine.plugins.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Places;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.plugins.api.PluginFolder;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Watchable;

/** Keeps the running modules in step with the settings folder, which the command line changes too. */
@OnShowing
public final class RunningPlugins implements Runnable {
    private static final Logger LOG = Logger.getLogger(RunningPlugins.class.getName());
    private static final Pattern APP = Pattern.compile("org\\.(vitrine|netbeans|openide)\\..*");
    private static final RequestProcessor THREAD = new RequestProcessor("Vitrine plugins");
    private static final Lookup.Result<ModuleInfo> MODULES = Lookup.getDefault().lookupResult(ModuleInfo.class);

    @Override
    public void run() {
        THREAD.execute(() -> {
            MODULES.addLookupListener(event -> THREAD.execute(RunningPlugins::refreshManager));
            // A result tells of changes only once it has been asked.
            MODULES.allItems();
            watch(Places.getUserDirectory().toPath().resolve("config/Modules"));
            new HangWatch(THREAD).start();
        });
    }

    /** The user's modules, disabled ones too. Does no I/O. */
    static List<ModuleInfo> all() {
        return List.copyOf(
                MODULES.allInstances().stream().filter(RunningPlugins::isPlugin).toList());
    }

    static boolean isPlugin(ModuleInfo module) {
        return !APP.matcher(module.getCodeNameBase()).matches();
    }

    static PluginFolder folder() {
        Path platform = Path.of(System.getProperty("netbeans.home")).toAbsolutePath();
        return new PluginFolder(
                Objects.requireNonNull(platform.getParent()),
                Places.getUserDirectory().toPath());
    }

    /** The platform loads and unloads modules as their status files come and go, once it has looked. */
    static void reload() {
        FileObject modules = FileUtil.getConfigFile("Modules");
        if (modules != null) {
            FileUtil.getConfigRoot().refresh();
            modules.refresh();
        }
    }

    /** The plugin manager keeps its list of modules until an update centre is read, and there are none. */
    private static void refreshManager() {
        try {
            UpdateUnitProviderFactory.getDefault().refreshProviders(null, false);
        } catch (IOException e) {
            LOG.log(Level.INFO, "The plugin manager will show the change at the next start", e);
        }
    }

    private static void watch(Path statusFiles) {
        try {
            Watchable watchable = Sources.resolve(
                            Files.createDirectories(statusFiles).toUri())
                    .abilities()
                    .lookup(Watchable.class);
            if (watchable != null) {
                // The watch lasts as long as the app.
                watchable.watch(() -> THREAD.execute(RunningPlugins::reload));
            }
            reload();
        } catch (IOException e) {
            LOG.log(Level.INFO, "Plugins from the command line will load at the next start", e);
        }
    }
}
