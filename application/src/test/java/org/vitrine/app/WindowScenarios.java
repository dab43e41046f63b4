package org.vitrine.app;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.UIManager;
import org.netbeans.api.options.OptionsDisplayer;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

public final class WindowScenarios extends AppScenario {
    private static final double WCAG_AA = 4.5;

    public WindowScenarios(String name) {
        super(name);
    }

    public void testPanelsGoForAnImageFromOutsideForAKeyAndForTheViewersTools() throws Exception {
        Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED)));
        open(files.resolve("a.png"));
        Eventually.equal("a.png - Vitrine", Ui::title);
        awaitPanels();

        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("ESCAPE");
        Eventually.equal("photos - Vitrine", Ui::title);
        awaitPanels("Folders", "Info", "Marks");
        screen.press("F4");
        awaitPanels();
        screen.press("F4");
        awaitPanels("Folders", "Info", "Marks");
        Eventually.holds("the pictures still have the keyboard", () -> Ui.hasFocus("Thumbnails"));

        view(0);
        awaitPanels("Info", "Marks");
        int width = canvas().width;
        screen.press("ctrl shift C");
        Ui.named("Lookup table");
        screen.press("ctrl shift R");
        Eventually.holds(
                "Regions has taken its place",
                () -> Ui.get(() -> Ui.find("Lookup table").isEmpty()));
        awaitPanels();
        assertTrue(canvas().width > 0.9 * width);
        screen.press("ctrl shift R");
        awaitPanels("Info", "Marks");

        screen.press("F11");
        Eventually.holds("the picture has the screen", () -> Ui.hasFocus("Image") && canvas().equals(Screen.whole()));
        screen.press("F4", "ESCAPE");
        Eventually.holds("it is back", () -> Ui.hasFocus("Image") && canvas().height < Screen.whole().height);
        awaitPanels("Info", "Marks");
        screen.press("F11");
        Eventually.holds("the picture has the screen", () -> Ui.hasFocus("Image") && canvas().equals(Screen.whole()));
        open(files.resolve("a.png"));
        Eventually.holds("it is back", () -> Ui.hasFocus("Image") && canvas().height < Screen.whole().height);
        screen.press("ESCAPE");
        awaitPanels("Folders", "Info", "Marks");
    }

    public void testInfoSumsUpAPhotoAndItsSheetIsFilteredAndCopied() throws Exception {
        open(Fixtures.folder(
                files,
                Map.of(
                        "a.jpg",
                        Fixtures.photo(
                                files.resolveSibling("tagged.jpg"),
                                Color.RED,
                                "-Model=Nikon Z 6",
                                "-LensModel=50mm S",
                                "-ExposureTime=1/250",
                                "-FNumber=0",
                                "-ISO=400",
                                "-DateTimeOriginal=2021:06:05 14:30:00"))));
        awaitCells("Image: a.jpg");
        select(0);
        screen.press("3");
        List.of("Jun 5, 2021", "Nikon Z 6  ·  50mm S", "1/250 s  ·  ISO 400", "3 stars")
                .forEach(Ui::awaitText);

        screen.click(Ui.boundsOf("All Properties"));
        screen.click(Ui.boundsOf("Filter the properties"));
        screen.type("camera iso");
        Eventually.equal("ISO: 400", () -> {
            screen.click(Ui.boundsOf("Copy These Properties"));
            return clipboardText();
        });
        screen.click(Ui.boundsOf("All Properties"));
    }

    public void testTheTreeHasItsGroups() throws Exception {
        open(files);
        JTree tree = Ui.get(() ->
                (JTree) Ui.showing().filter(JTree.class::isInstance).findFirst().orElseThrow());
        Eventually.equal(
                List.of("Library", "Places", "Opened", "Tags", "Searches"),
                () -> Ui.get(() -> IntStream.range(0, tree.getRowCount())
                        .mapToObj(tree::getPathForRow)
                        .filter(path -> path.getPathCount() == 2)
                        .map(path -> path.getLastPathComponent().toString())
                        .toList()));
        screen.click(treeRow("Timeline"));
        Eventually.equal("Library - Vitrine", Ui::title);
    }

    public void testThePaletteRunsACommandWhoseMessageUndoesIt() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: a.png");
        select(0);

        runFromPalette("move trash");
        Ui.awaitText("Done: Trash");
        assertFalse(Files.exists(files.resolve("a.png")));
        screen.click(Ui.boundsOf("Undo"));

        awaitCells("Image: a.png");
        Ui.awaitText("Undone: Trash");
        Eventually.holds(
                "the message has left",
                () -> Ui.get(() -> Ui.showing()
                        .noneMatch(part -> part.getClass().getSimpleName().equals("Toast"))));
    }

    public void testAnOfflineCopyIsListedAndRemoved() throws Exception {
        try (GalleryServer server = new GalleryServer(Map.of("a.png", Fixtures.solid(Color.RED)))) {
            open(server.url());
            awaitCells("Image: a.png");
            runAction("File", "org.vitrine.explorer.keepOffline");
            Ui.awaitText("is available offline");
        }
        runFromPalette("offline copies");
        Eventually.equal(List.of("gallery.json"), () -> Ui.cellNames("Offline Copies"));
        screen.click(Ui.boundsOf("Remove"));
        Ui.awaitText("It will need its server again");
        screen.click(Ui.boundsOf("Remove"));

        Ui.awaitText("Nothing is kept offline");
        try (Stream<Path> kept = Files.walk(Path.of(System.getenv("VITRINE_HOME"), "data", "offline"))) {
            assertEquals(List.of(), kept.filter(Files::isRegularFile).toList());
        }
    }

    public void testEitherThemeShowsAtOnceAndItsTextIsEasyToRead() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: a.png");
        for (boolean light : List.of(true, false)) {
            EventQueue.invokeLater(() -> OptionsDisplayer.getDefault().open("Basics"));
            JComboBox<?> theme = (JComboBox<?>) Ui.named("Theme:");
            Eventually.holds("the choice has been read", () -> Ui.get(theme::isEnabled));
            EventQueue.invokeAndWait(() -> theme.setSelectedIndex(light ? 2 : 1));
            screen.click(Ui.boundsOf("OK"));

            screen.awaitColour(new Color(light ? 0xE6E6E6 : 0x232323), Screen.at(Ui.boundsOf("Thumbnails"), 0.9, 0.5));
            assertEquals(List.of(), Ui.get(WindowScenarios::faintTexts));
            // The table was in no window as the theme changed.
            screen.press("ctrl D");
            Eventually.holds(
                    "the table has the theme",
                    () -> Ui.get(() -> Ui.showing()
                            .anyMatch(part -> part instanceof JTable
                                    && (part.getForeground().getGreen() < 128) == light)));
            screen.press("ctrl D");
        }
    }

    private static List<String> faintTexts() {
        List<List<String>> pairs = new ArrayList<>();
        for (String text : List.of("Label.foreground", "Vitrine.quietText", "TextField.placeholderForeground")) {
            Stream.of(
                            "Panel.background",
                            "TextField.background",
                            "Button.background",
                            "List.selectionInactiveBackground",
                            "Vitrine.surround",
                            "Vitrine.tile")
                    .forEach(ground -> pairs.add(List.of(text, ground)));
        }
        pairs.addAll(List.of(
                List.of("Vitrine.accent", "Panel.background"),
                List.of("Label.foreground", "Vitrine.offerGround"),
                List.of("Label.foreground", "Vitrine.warningGround"),
                List.of("Vitrine.quietText", "List.selectionBackground"),
                List.of("List.selectionForeground", "List.selectionBackground"),
                List.of("MenuItem.acceleratorForeground", "MenuItem.background"),
                List.of("Button.default.foreground", "Button.default.background")));
        return pairs.stream()
                .filter(pair -> contrast(pair) < WCAG_AA)
                .map(pair -> pair + " " + contrast(pair))
                .toList();
    }

    private static double contrast(List<String> keys) {
        double[] brightness = keys.stream()
                .map(UIManager::getColor)
                .mapToDouble(WindowScenarios::luminance)
                .sorted()
                .toArray();
        return (brightness[1] + 0.05) / (brightness[0] + 0.05);
    }

    private static double luminance(Color colour) {
        double[] linear = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(value -> value / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private void runFromPalette(String words) {
        screen.press("ctrl shift P");
        Eventually.holds("the palette has the keyboard", () -> Ui.hasFocus("Type what you want to do"));
        screen.type(words);
        screen.press("ENTER");
    }

    private static String clipboardText() {
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException none) {
            return "";
        }
    }

    private static void awaitPanels(String... names) {
        Eventually.equal(
                List.of(names),
                () -> Ui.get(() -> TopComponent.getRegistry().getOpened().stream()
                        .filter(window -> !WindowManager.getDefault().isOpenedEditorTopComponent(window))
                        .map(TopComponent::getName)
                        .sorted()
                        .toList()));
    }
}
