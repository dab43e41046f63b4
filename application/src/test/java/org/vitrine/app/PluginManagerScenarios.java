package org.vitrine.app;

import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.netbeans.api.autoupdate.InstallSupport;
import org.netbeans.api.autoupdate.OperationContainer;
import org.netbeans.api.autoupdate.OperationException;
import org.netbeans.api.autoupdate.OperationSupport;
import org.netbeans.api.autoupdate.UpdateElement;
import org.netbeans.api.autoupdate.UpdateManager;
import org.netbeans.api.autoupdate.UpdateUnit;
import org.netbeans.api.autoupdate.UpdateUnitProvider;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.source.spi.SourceProvider;

/** Installs, disables and removes real .nbm files. The plugin manager is driven through the calls that its window makes. */
public final class PluginManagerScenarios extends AppScenario {
    private static final String[] PAGES = {"Image: 1.png", "Image: 2.png", "Image: 10.png"};

    public PluginManagerScenarios(String name) {
        super(name);
    }

    public void testASourceComesAndGoesAndItsMarksStay() throws Exception {
        Path example = Path.of(System.getProperty("vitrine.example"));
        Path comic = ExamplePlugin.comic(files);
        String inside = comic.toUri() + "#/2.png";
        assertTrue(installed(ExamplePlugin.CODE_NAME).isEmpty());
        drop(example, "Tar Archives");
        Eventually.holds(
                "the platform has turned the source on",
                () -> Lookup.getDefault().lookupAll(SourceProvider.class).stream()
                        .anyMatch(source -> source.displayName().equals("Tar Archives")));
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

        installInManager(UpdateUnitProviderFactory.getDefault().create("file", example.toFile()));
        Eventually.equal(PAGES.length, () -> Ui.cellNames("Thumbnails").size());
        assertEquals(
                "kept",
                Catalog.getDefault().read(Sources.resolve(URI.create(inside))).note());
    }

    public void testPluginsFromACatalogOwnASchemeActOnTheSelectionDrawAndDecode() throws Exception {
        UpdateUnitProviderFactory catalogs = UpdateUnitProviderFactory.getDefault();
        assertEquals("none is contacted by default", List.of(), catalogs.getUpdateUnitProviders(false));

        UpdateUnitProvider catalog = catalogs.create(
                "examples",
                "Examples",
                URI.create(System.getProperty("vitrine.catalog")).toURL());
        catalog.refresh(null, true);
        installInManager(catalog);
        catalogs.remove(catalog);

        open("swatches://all/000020.png");
        Ui.awaitText("2 / 3");
        Eventually.holds("the corner has its dot", () -> screen.shareOf(Color.MAGENTA, canvas()) > 0);
        clickMenu("Image");
        clickMenu("Tag Dark Photos");
        Entry dark = Sources.resolve(URI.create("swatches://all/000020.png"));
        Eventually.equal(
                List.of("Dark"),
                () -> Ui.get(() -> LiveMarks.get().peek(dark)).map(Marks::tags).orElse(null));
        screen.press("ctrl Z");
        Eventually.equal(
                List.of(),
                () -> Ui.get(() -> LiveMarks.get().peek(dark)).map(Marks::tags).orElse(null));

        ByteBuffer blue = ByteBuffer.allocate(25)
                .put("farbfeld".getBytes(StandardCharsets.US_ASCII))
                .putInt(1)
                .putInt(1)
                .putInt(0)
                .putInt(-1);
        Path file = Files.write(files.resolve("blue.ff"), blue.array());
        assertEquals(
                Map.of("Bytes after the picture", "1"),
                MetadataReader.getDefault()
                        .read(Sources.resolve(file.toUri()))
                        .get(0)
                        .fields());
    }

    public void testAPluginThatThrowsOrHangsIsNamedAndFoldersStillList() throws Exception {
        drop(Path.of(System.getProperty("vitrine.stuck")), "Stuck Plugin");
        // The plugin's exception belongs in the log, where it would fail this test.
        List<LogRecord> logged = new CopyOnWriteArrayList<>();
        Logger pluginCalls = Logger.getLogger("org.vitrine.source.api.PluginCalls");
        pluginCalls.setFilter(entry -> entry.getThrown() == null || !logged.add(entry));
        open(Fixtures.folder(
                files.resolve("throws"), Map.of("a.bug", new byte[1], "one.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: one.png");
        awaitMessage("Stuck Source failed");
        pluginCalls.setFilter(null);
        assertEquals("a bug", logged.get(0).getThrown().getMessage());

        open(Fixtures.folder(
                files.resolve("hangs"), Map.of("a.stuck", new byte[1], "two.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: two.png");
        awaitMessage("Stuck Source gave no answer");
        awaitMessage("The plugin Stuck Plugin is not responding");
        clickOk();
        OperationContainer<OperationSupport> disabling = OperationContainer.createForDirectDisable();
        disabling.add(awaitInstalled("org.example.stuck"));
        disabling.getSupport().doOperation(null);
    }

    public void testAConnectorsFormOpensFromTheMenuAndKeepsItsAnswersAfterARefusal() throws Exception {
        Path album = Fixtures.folder(files.resolve("album"), Map.of("gold.png", Fixtures.solid(Color.YELLOW)));
        install(new Connector() {
            @Override
            public String displayName() {
                return "Vault";
            }

            @Override
            public List<FormField> fields() {
                return List.of(FormField.text("&Album:", ""), FormField.secret("&Key:"));
            }

            @Override
            public URI connect(List<String> answers) throws IOException {
                if (!answers.get(1).equals("sesame")) {
                    throw new IOException("the key does not fit");
                }
                return album.resolveSibling(answers.get(0)).toUri();
            }
        });

        clickMenu("File");
        clickMenu("Open From");
        clickMenu("Vault...");
        typeInto("Album:", "album");
        Ui.awaitText("the key does not fit");
        typeInto("Key:", "sesame");

        awaitCells("Image: gold.png");
    }

    private void clickMenu(String text) {
        Supplier<Optional<Component>> item = () -> Ui.showing()
                .filter(shown -> shown instanceof JMenuItem menu && text.equals(menu.getText()))
                .findFirst();
        Eventually.holds("the menu shows " + text, () -> Ui.get(item).isPresent());
        screen.click(Ui.boundsOf(Ui.get(item).orElseThrow()));
    }

    private void typeInto(String field, String text) {
        Component input = Ui.named(field);
        Eventually.holds(
                field + " has the keyboard",
                () -> Ui.get(() -> {
                    input.requestFocusInWindow();
                    return input.isFocusOwner();
                }));
        screen.type(text);
        screen.press("ENTER");
    }

    private void drop(Path nbm, String name) {
        Ui.get(() -> {
            JFrame window = (JFrame) WindowManager.getDefault().getMainWindow();
            return window.getTransferHandler()
                    .importData(new TransferHandler.TransferSupport(
                            window, new StringSelection(nbm.toUri().toString())));
        });
        awaitMessage("Install the plugin " + nbm.getFileName());
        clickOk();
        awaitMessage(name + " is installed.");
    }

    private static void clickOk() {
        JButton ok = (JButton) Ui.named("OK");
        EventQueue.invokeLater(ok::doClick);
    }

    private static void awaitUnavailable(String location) {
        Ui.awaitText("This location cannot be shown");
        try {
            Sources.resolve(URI.create(location));
            fail(location + " still opens");
        } catch (IOException expected) {
            assertTrue(expected.toString(), expected.getMessage().contains("no installed source"));
        }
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
        operation.add(awaitInstalled(ExamplePlugin.CODE_NAME));
        assertNull("no restart is needed", operation.getSupport().doOperation(null));
    }

    private static void installInManager(UpdateUnitProvider provider) throws OperationException {
        OperationContainer<InstallSupport> operation = OperationContainer.createForInstall();
        provider.getUpdateUnits(UpdateManager.TYPE.MODULE)
                .forEach(offered ->
                        operation.add(offered, offered.getAvailableUpdates().get(0)));
        InstallSupport steps = operation.getSupport();
        assertNull(
                "no restart is needed",
                steps.doInstall(steps.doValidate(steps.doDownload(null, false, true), null), null));
    }

    private static UpdateElement awaitInstalled(String codeName) {
        Eventually.holds(
                "the plugin manager lists " + codeName,
                () -> installed(codeName).isPresent());
        return installed(codeName).orElseThrow();
    }

    private static Optional<UpdateElement> installed(String codeName) {
        return UpdateManager.getDefault().getUpdateUnits(UpdateManager.TYPE.MODULE).stream()
                .filter(unit -> unit.getCodeName().equals(codeName))
                .findFirst()
                .map(UpdateUnit::getInstalled);
    }
}
