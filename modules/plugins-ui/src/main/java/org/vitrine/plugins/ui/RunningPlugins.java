package org.vitrine.plugins.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.Places;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.plugins.api.PluginFolder;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Watchable;

/** Keeps the running modules in step with the settings folder, which the command line changes too. */
@OnShowing
public final class RunningPlugins implements Runnable {
    private static final Logger LOG = Logger.getLogger(RunningPlugins.class.getName());
    private static final RequestProcessor THREAD = new RequestProcessor("Vitrine plugins");

    @Override
    public void run() {
        THREAD.execute(() -> {
            watch(Places.getUserDirectory().toPath().resolve("config/Modules"));
            new HangWatch(THREAD).start();
        });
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
