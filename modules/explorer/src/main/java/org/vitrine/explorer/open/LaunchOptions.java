package org.vitrine.explorer.open;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/** The window's command line, also when a second launch forwards it to the running app. */
@ServiceProvider(service = OptionProcessor.class)
public final class LaunchOptions extends OptionProcessor {
    private static volatile boolean windowsShowing;

    private final Option locations = Option.defaultArguments();
    private final Option fullScreen = Option.withoutArgument(Option.NO_SHORT_NAME, "fullscreen");

    @Override
    protected Set<Option> getOptions() {
        return Set.of(locations, fullScreen);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) {
        List<String> typed = List.of(values.getOrDefault(locations, new String[0]));
        Path directory = env.getCurrentDirectory().toPath();
        boolean full = values.containsKey(fullScreen);
        if (full && !typed.isEmpty() && !windowsShowing) {
            showWhileStarting(typed.get(0), directory);
        }
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            if (typed.isEmpty()) {
                ImageViewer.getDefault().show(true);
            } else {
                Opener.openTyped(typed, directory, full);
            }
        });
    }

    /** Only for a local image, since anything else may be slow or ask for a password. */
    private static void showWhileStarting(String typed, Path directory) {
        try {
            URI location = Locations.parse(typed, directory);
            if ("file".equals(location.getScheme()) && location.getRawFragment() == null) {
                Entry entry = Sources.resolve(location);
                if (entry.kind() == Entry.Kind.IMAGE && !entry.isRemote()) {
                    ImageViewer.getDefault().showWhileStarting(entry);
                }
            }
        } catch (IOException e) {
            Logger.getLogger(LaunchOptions.class.getName()).log(Level.FINE, "The browser will show the cause", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells a second launch from the first. */
    @OnShowing
    public static final class Started implements Runnable {
        @Override
        public void run() {
            windowsShowing = true;
        }
    }
}
