package org.vitrine.explorer.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.ImageViewer;

/** The window's command line, also when a second launch forwards it to the running app. */
@ServiceProvider(service = OptionProcessor.class)
public final class LaunchOptions extends OptionProcessor {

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
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            if (typed.isEmpty()) {
                ImageViewer.getDefault().show(true);
            } else {
                Opener.openTyped(
                        typed, directory, full ? Opener.Presentation.FULL_SCREEN : Opener.Presentation.WITHOUT_PANELS);
            }
        });
    }
}
