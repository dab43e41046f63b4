package org.vitrine.plugins.ui;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/**
 * Names a plugin that the app has called and that stays on one line, whichever extension point it implements. Reading
 * the stacks spares every call a timer.
 */
final class HangWatch {
    private static final int PERIOD_MILLIS = 5000;
    private static final int PERIODS_TO_WAIT = 3;

    private record Stay(Thread thread, List<StackTraceElement> stack) {}

    private final RequestProcessor.Task task;
    private final Set<String> named = new HashSet<>();
    private Map<Stay, Integer> periods = Map.of();

    HangWatch(RequestProcessor thread) {
        task = thread.create(this::look);
    }

    void start() {
        task.schedule(PERIOD_MILLIS);
    }

    private void look() {
        Map<Stay, Integer> now = new HashMap<>();
        if (RunningPlugins.all().stream().anyMatch(ModuleInfo::isEnabled)) {
            Thread.getAllStackTraces().forEach((thread, frames) -> {
                Stay stay = new Stay(thread, List.of(frames));
                int count = periods.getOrDefault(stay, -1) + 1;
                now.put(stay, count);
                if (count == PERIODS_TO_WAIT) {
                    culprit(stay.stack())
                            .filter(plugin -> named.add(plugin.getCodeNameBase()))
                            .ifPresent(HangWatch::report);
                }
            });
        }
        periods = now;
        start();
    }

    /** A plugin that waits for the app, as for a download or a password, is not at fault; nor is its own idle thread. */
    private static Optional<ModuleInfo> culprit(List<StackTraceElement> stack) {
        if (stack.stream().noneMatch(frame -> frame.getClassName().startsWith("org.vitrine."))) {
            return Optional.empty();
        }
        return stack.stream()
                .map(StackTraceElement::getClassName)
                .takeWhile(name -> !name.startsWith("org.vitrine."))
                .flatMap(name -> ownerOf(name).stream())
                .filter(RunningPlugins::isPlugin)
                .findFirst();
    }

    private static Optional<ModuleInfo> ownerOf(String className) {
        try {
            ClassLoader everyModule = Lookup.getDefault().lookup(ClassLoader.class);
            return Optional.ofNullable(Modules.getDefault().ownerOf(Class.forName(className, false, everyModule)));
        } catch (ClassNotFoundException | LinkageError hiddenOrAmbiguous) {
            return Optional.empty();
        }
    }

    @Messages({
        "# {0} - a plugin",
        "HangWatch.title=The plugin {0} is not responding",
        "HangWatch.advice=The rest of Vitrine goes on. Plugins can be turned off under Tools > Plugins."
    })
    private static void report(ModuleInfo plugin) {
        String title = Bundle.HangWatch_title(plugin.getDisplayName());
        StatusDisplayer.getDefault().setStatusText(title);
        NotifyDescriptor message = new NotifyDescriptor.Message(
                title + ".\n" + Bundle.HangWatch_advice(), NotifyDescriptor.WARNING_MESSAGE);
        DialogDisplayer.getDefault().notifyLater(message);
    }
}
