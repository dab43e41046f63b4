package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JEditorPane;
import javax.swing.KeyStroke;
import javax.swing.text.Keymap;
import org.netbeans.api.options.OptionsDisplayer;
import org.netbeans.core.options.keymap.api.ShortcutAction;
import org.netbeans.core.options.keymap.spi.KeymapManager;
import org.openide.awt.Actions;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;
import org.vitrine.catalog.api.Catalog;

public final class OptionsScenarios extends AppScenario {
    public OptionsScenarios(String name) {
        super(name);
    }

    public void testClearEmptiesTheThumbnailCache() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.quartered(Color.RED, Color.CYAN))));
        Path cache = Path.of(System.getenv("VITRINE_HOME"), "cache", "thumbnails");
        Eventually.holds(
                "a thumbnail is stored",
                () -> finishedFilesIn(cache.toFile()).findAny().isPresent());
        List<File> stored = finishedFilesIn(cache.toFile()).toList();

        showPage("Caches");
        click("Clear: Thumbnails");

        Eventually.holds(
                "the stored thumbnails have gone", () -> stored.stream().noneMatch(File::exists));
        finish();
    }

    public void testTurningLibvipsOffHoldsForCommandsToo() throws Exception {
        Path settings = Path.of(System.getenv("VITRINE_HOME"), "settings", "vitrine.properties");
        showPage("Decoders");
        Ui.awaitText("<br>version ");
        click("Use libvips where it is installed");
        finish();
        showPage("Decoders");
        Ui.awaitText("turned off: turn it on in Options");
        assertTrue(Files.readAllLines(settings).contains("libvips=off"));

        click("Use libvips where it is installed");
        finish();
        showPage("Decoders");
        Ui.awaitText("<br>version ");
        finish();
    }

    public void testTheSidecarsBoxMakesMarksWriteSidecars() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: a.png");
        showPage("Basics");
        click("Write XMP Sidecars");
        finish();
        Eventually.holds("the catalog has the setting", OptionsScenarios::writesSidecars);

        select(0);
        screen.press("4");

        Eventually.holds("there is a sidecar", () -> Files.exists(files.resolve("a.png.xmp")));
        runAction("Marks", "org.vitrine.annotate.sidecars");
    }

    public void testTheSidecarsSwitchFollowsAnImport() throws Exception {
        Action sidecars = Ui.get(() -> Actions.forID("Marks", "org.vitrine.annotate.sidecars"));
        Path export = files.resolve("marks.json");
        Catalog.getDefault().setWritesSidecars(true);
        Catalog.getDefault().exportTo(export);
        Catalog.getDefault().setWritesSidecars(false);
        Eventually.equal(false, () -> Ui.get(() -> sidecars.getValue(Action.SELECTED_KEY)));

        Catalog.getDefault().importFrom(export);

        Eventually.equal(true, () -> Ui.get(() -> sidecars.getValue(Action.SELECTED_KEY)));
        runAction("Marks", "org.vitrine.annotate.sidecars");
        Eventually.holds("the catalog has the setting", () -> !writesSidecars());
    }

    public void testADecoderOfOneFormatIsNamedOnce() {
        showPage("Decoders");
        Ui.awaitText("<b>IIIF</b></p>");
        finish();
    }

    public void testAReboundKeyWorksAndShowsOnTheSheet() throws Exception {
        for (KeymapManager manager : Lookup.getDefault().lookupAll(KeymapManager.class)) {
            Map<ShortcutAction, Set<String>> keys = new HashMap<>(manager.getKeymap(manager.getCurrentProfile()));
            keys.replaceAll((action, old) -> old.contains("F1") ? Set.of("F12") : old);
            manager.saveKeymap(manager.getCurrentProfile(), keys);
        }

        Keymap live = Lookup.getDefault().lookup(Keymap.class);
        Eventually.holds("the key is bound", () -> Ui.get(() -> live.getAction(KeyStroke.getKeyStroke("F12")) != null));

        screen.press("F12");

        JEditorPane sheet = (JEditorPane) Ui.named("Keyboard Shortcuts");
        String text = Ui.get(sheet::getText).replaceAll("(<[^>]*>|&#160;|\\s)+", " ");
        assertTrue(
                text,
                text.contains(" Keyboard Shortcuts F12 ")
                        && text.contains(" Slideshow F9 ")
                        && text.contains("Ctrl+Z"));
        screen.press("ESCAPE");
    }

    private static boolean writesSidecars() {
        try {
            return Catalog.getDefault().writesSidecars();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void showPage(String id) {
        EventQueue.invokeLater(() -> OptionsDisplayer.getDefault().open(id));
        Eventually.holds(
                "Options is active",
                () -> Ui.get(() -> Ui.showing().anyMatch(part -> part instanceof Dialog dialog && dialog.isActive())));
    }

    private void click(String name) {
        Component control = Ui.named(name);
        Eventually.holds(name + " is enabled", () -> Ui.get(control::isEnabled));
        screen.click(Ui.boundsOf(control));
    }

    private void finish() {
        click("OK");
        Eventually.holds(
                "Options has gone",
                () -> Ui.get(() -> WindowManager.getDefault().getMainWindow().isActive()));
    }

    private static Stream<File> finishedFilesIn(File folder) {
        return Stream.ofNullable(folder.listFiles())
                .flatMap(Stream::of)
                .flatMap(child -> child.isDirectory() ? finishedFilesIn(child) : Stream.of(child))
                .filter(file -> !file.getName().endsWith(".part"));
    }
}
