package org.vitrine.files.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.ActionState;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.Utilities;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.FileLocations;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/** Hands the selection to other apps. */
@Messages({
    "ShareActions.openWith=Open &With",
    "ShareActions.defaultApp=The Default App",
    "ShareActions.otherApp=Another Program...",
    "ShareActions.chooseApp=Choose a Program",
    "ShareActions.opening=Opening",
    "ShareActions.show=Show in File Mana&ger",
    "ShareActions.export=&Export..."
})
public final class ShareActions {
    private static final int FILE_MANAGER_SECONDS = 5;

    private ShareActions() {}

    @ActionID(category = "File", id = "org.vitrine.organize.openWith")
    @ActionRegistration(displayName = "#ShareActions.openWith", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 610, separatorBefore = 600),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 6100, separatorBefore = 6000)
    })
    public static DynamicMenu openWith() {
        return new DynamicMenu(Bundle.ShareActions_openWith(), menu -> {
            List<Entry> files = Utilities.actionsGlobalContext().lookupAll(Entry.class).stream()
                    .filter(Entry::hasContent)
                    .map(Entry.class::cast)
                    .toList();
            menu.add(new RunnableAction(
                            Bundle.ShareActions_defaultApp(),
                            () -> launch(
                                    files,
                                    paths -> paths.stream()
                                            .map(ShareActions::defaultCommand)
                                            .toList())))
                    .setEnabled(!files.isEmpty());
            menu.add(new RunnableAction(
                            Bundle.ShareActions_otherApp(),
                            () -> Choosers.file(Bundle.ShareActions_chooseApp())
                                    .ifPresent(program -> launch(files, paths -> List.of(commandOf(program, paths))))))
                    .setEnabled(!files.isEmpty());
            files.stream()
                    .findFirst()
                    .flatMap(Entry::contentType)
                    .ifPresent(type -> RequestProcessor.getDefault().execute(() -> {
                        List<DesktopApps.App> apps = DesktopApps.opening(type);
                        EventQueue.invokeLater(() -> {
                            apps.forEach(app -> menu.insert(
                                    new RunnableAction(PlainText.of(app.name()), () -> launch(files, app::commands)),
                                    menu.getComponentCount() - 1));
                            menu.pack();
                        });
                    }));
        });
    }

    @ActionID(category = "File", id = "org.vitrine.organize.showInFileManager")
    @ActionRegistration(displayName = "#ShareActions.show", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 620),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 6200)
    })
    public static final class ShowInFileManager extends RunnableAction {
        public ShowInFileManager(Selection selection) {
            super(
                    FileLocations.holding(selection.lead().location()).isPresent(),
                    () -> FileLocations.holding(selection.lead().location())
                            .ifPresent(file -> BackgroundJob.start(
                                    Bundle.ShareActions_opening(), file.toString(), progress -> reveal(file))));
        }
    }

    @ActionID(category = "File", id = "org.vitrine.organize.export")
    @ActionRegistration(displayName = "#ShareActions.export", enabledOn = @ActionState(useActionInstance = true))
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 630),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 6300),
        @ActionReference(path = "Shortcuts", name = "D-E")
    })
    public static final class Export extends RunnableAction {
        public Export(Selection selection) {
            super(!selection.entries().isEmpty(), () -> ExportForm.ask(selection.entries()));
        }
    }

    private static void launch(List<Entry> files, Function<List<Path>, List<List<String>>> commands) {
        BackgroundJob.start(Bundle.ShareActions_opening(), files.get(0).displayName(), progress -> {
            for (List<String> command : commands.apply(LocalCopies.of(files))) {
                start(command);
            }
        });
    }

    private static List<String> defaultCommand(Path file) {
        return List.of(Utilities.isWindows() ? "explorer" : Utilities.isMac() ? "open" : "xdg-open", file.toString());
    }

    private static List<String> commandOf(Path program, List<Path> files) {
        Stream<String> start = program.toString().endsWith(".app")
                ? Stream.of("open", "-a", program.toString())
                : Stream.of(program.toString());
        return Stream.concat(start, files.stream().map(Path::toString)).toList();
    }

    private static void reveal(Path file) throws IOException {
        if (Utilities.isWindows()) {
            start(List.of("explorer", "/select,", file.toString()));
        } else if (Utilities.isMac()) {
            start(List.of("open", "-R", file.toString()));
        } else if (!selectedOverDbus(file)) {
            start(defaultCommand(Objects.requireNonNullElse(file.getParent(), file)));
        }
    }

    private static boolean selectedOverDbus(Path file) {
        try {
            Process call = start(List.of(
                    "dbus-send",
                    "--print-reply",
                    "--dest=org.freedesktop.FileManager1",
                    "/org/freedesktop/FileManager1",
                    "org.freedesktop.FileManager1.ShowItems",
                    "array:string:" + file.toUri().toString().replace(",", "%2C"),
                    "string:"));
            return !call.waitFor(FILE_MANAGER_SECONDS, TimeUnit.SECONDS) || call.exitValue() == 0;
        } catch (IOException noDbus) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
