package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.datatransfer.StringSelection;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.netbeans.api.autoupdate.InstallSupport;
import org.netbeans.api.autoupdate.OperationContainer;
import org.netbeans.api.autoupdate.OperationException;
import org.netbeans.api.autoupdate.OperationSupport;
import org.netbeans.api.autoupdate.UpdateManager;
import org.netbeans.api.autoupdate.UpdateUnit;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.windows.WindowManager;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.source.api.Sources;

/** Installs, disables and removes real .nbm files. The plugin manager is driven through the calls that its window makes. */
public final class PluginManagerScenarios extends AppScenario {
    private static final String[] PAGES = {"Image: 1.png", "Image: 2.png", "Image: 3.png"};

    public PluginManagerScenarios(String name) {
        super(name);
    }

    public void testASourceComesAndGoesAndItsMarksStay() throws Exception {
        Path example = Path.of(System.getProperty("vitrine.example"));
        Path comic = ExamplePlugin.comic(files);
        String inside = comic.toUri() + "#/2.png";
        drop(example);
        open(comic);
        awaitCells(PAGES);
        screen.awaitColour(Color.GREEN, Screen.at(cell(1), 0.5, 0.5));
        Catalog.getDefault().edit(List.of(Sources.resolve(URI.create(inside))), marks -> marks.withNote("kept"));

        change(OperationContainer.createForDirectDisable());
        awaitUnavailable(inside);
        change(OperationContainer.createForEnable());
        Eventually.equal(PAGES.length, () -> Ui.cellNames("Thumbnails").size());
        change(OperationContainer.createForDirectUninstall());
        awaitUnavailable(inside);

        installInManager(example);
        Eventually.equal(PAGES.length, () -> Ui.cellNames("Thumbnails").size());
        assertEquals(
                "kept",
                Catalog.getDefault().read(Sources.resolve(URI.create(inside))).note());
    }

    public void testAPluginThatThrowsOrHangsIsNamedAndFoldersStillList() throws Exception {
        drop(Path.of(System.getProperty("vitrine.stuck")));
        open(Fixtures.folder(
                files.resolve("throws"), Map.of("a.bug", new byte[1], "one.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: one.png");
        awaitMessage("Stuck Source failed");

        open(Fixtures.folder(
                files.resolve("hangs"), Map.of("a.stuck", new byte[1], "two.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: two.png");
        awaitMessage("Stuck Source gave no answer");
        awaitMessage("The plugin Stuck Plugin is not responding");
        clickOk();
        OperationContainer<OperationSupport> disabling = OperationContainer.createForDirectDisable();
        disabling.add(unit("org.example.stuck").getInstalled());
        disabling.getSupport().doOperation(null);
    }

    private void drop(Path nbm) {
        Ui.get(() -> {
            JFrame window = (JFrame) WindowManager.getDefault().getMainWindow();
            return window.getTransferHandler()
                    .importData(new TransferHandler.TransferSupport(
                            window, new StringSelection(nbm.toUri().toString())));
        });
        awaitMessage("Install the plugin " + nbm.getFileName());
        clickOk();
        awaitMessage(" is installed.");
    }

    private static void clickOk() {
        JButton ok = (JButton) Ui.named("OK");
        EventQueue.invokeLater(ok::doClick);
    }

    private static void awaitUnavailable(String location) {
        Ui.awaitText("This location cannot be shown");
        assertThatIOException()
                .isThrownBy(() -> Sources.resolve(URI.create(location)))
                .withMessageContaining("no installed source");
    }

    private static void awaitMessage(String part) {
        Eventually.holds(
                "a message says " + part,
                () -> Ui.get(() -> Ui.showing()
                        .map(shown -> shown instanceof JLabel label
                                ? label.getText()
                                : shown instanceof JTextComponent text ? text.getText() : "")
                        .anyMatch(text -> text != null && text.contains(part))));
    }

    private static void change(OperationContainer<OperationSupport> operation) throws OperationException {
        operation.add(unit(ExamplePlugin.CODE_NAME).getInstalled());
        assertNull("no restart is needed", operation.getSupport().doOperation(null));
    }

    private static void installInManager(Path nbm) throws OperationException {
        UpdateUnit offered = UpdateUnitProviderFactory.getDefault()
                .create("file", nbm.toFile())
                .getUpdateUnits(UpdateManager.TYPE.MODULE)
                .get(0);
        OperationContainer<InstallSupport> operation = OperationContainer.createForInstall();
        operation.add(offered, offered.getAvailableUpdates().get(0));
        InstallSupport steps = operation.getSupport();
        assertNull(
                "no restart is needed",
                steps.doInstall(steps.doValidate(steps.doDownload(null, false, true), null), null));
    }

    private static UpdateUnit unit(String codeName) {
        return UpdateManager.getDefault().getUpdateUnits(UpdateManager.TYPE.MODULE).stream()
                .filter(unit -> unit.getCodeName().equals(codeName))
                .findFirst()
                .orElseThrow();
    }
}
