package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.EventQueue;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.openide.awt.Actions;
import org.openide.nodes.Node;

public final class FilesScenarios extends AppScenario {
    static final String SERVER_LOCATION = "vitrine.server.location";
    static final String SERVER_FOLDER = "vitrine.server.folder";

    public FilesScenarios(String name) {
        super(name);
    }

    public void testPagingGoesOnBothWaysAfterTrashingAndUndoBringsBack() throws Exception {
        List<Color> colours = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW, Color.CYAN);
        for (int i = 0; i < colours.size(); i++) {
            Files.write(files.resolve(i + ".png"), Fixtures.solid(colours.get(i)));
        }
        open(files);
        Ui.awaitText("5 images");
        view(0);

        pressAndSee("DELETE", Color.GREEN, "1 / 4");
        pressAndSee("RIGHT", Color.BLUE, "2 / 4");
        pressAndSee("DELETE", Color.YELLOW, "2 / 3");
        pressAndSee("LEFT", Color.GREEN, "1 / 3");
        pressAndSee("END", Color.CYAN, "3 / 3");
        pressAndSee("DELETE", Color.YELLOW, "2 / 2");
        pressAndSee("LEFT", Color.GREEN, "1 / 2");
        pressAndSee("ctrl Z", Color.CYAN, "3 / 3");
    }

    public void testAFavouriteIsSparedAndKeepsItsMarkThroughARenameUndoAndRedo() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.PINK))));
        awaitCells("Image: a.png");
        select(0);
        screen.press("F");
        awaitCells("Image: a.png, favourite");

        screen.press("DELETE");
        screen.click(Ui.boundsOf(Ui.named("OK")));
        select(0);
        screen.press("F2");
        Eventually.holds("the name has the keyboard", () -> Ui.hasFocus("New name:"));
        screen.type("best");
        screen.press("ENTER");

        awaitCells("Image: best.png, favourite");

        screen.press("ctrl Z");
        awaitCells("Image: a.png, favourite");
        screen.press("ctrl Y");
        awaitCells("Image: best.png, favourite");
    }

    public void testPastingOutOfAZipAsksAboutATakenNameWithBothPictures() throws Exception {
        byte[] old = Fixtures.solid(Color.BLUE);
        open(Files.write(files.resolveSibling("a.zip"), Fixtures.zip(Map.of("z.png", Fixtures.solid(Color.RED)))));
        awaitCells("Image: z.png");
        select(0);
        assertFalse(
                Ui.get(() -> Actions.forID("File", "org.vitrine.organize.trash").isEnabled()));
        screen.press("ctrl C");
        open(Fixtures.folder(files, Map.of("z.png", old, "y.png", old)));
        awaitCells("Image: y.png", "Image: z.png");
        select(0);

        screen.press("ctrl V");

        screen.awaitColour(Color.RED, Screen.at(Ui.boundsOf(Ui.named("New: z.png")), 0.5, 0.5));
        screen.awaitColour(Color.BLUE, Screen.at(Ui.boundsOf(Ui.named("Already there: z.png")), 0.5, 0.5));
        screen.click(Ui.boundsOf(Ui.named("Keep Both")));
        Ui.awaitText("3 images");
        assertTrue(Arrays.equals(old, Files.readAllBytes(files.resolve("z.png"))));
    }

    public void testAPictureIsMovedToAServerAndDeletedThereOnlyAfterAQuestion() throws Exception {
        Path onServer = Files.createDirectories(Path.of(System.getProperty(SERVER_FOLDER)))
                .resolve("z.png");
        Files.write(onServer, Fixtures.solid(Color.BLUE));
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: a.png");
        select(0);
        screen.press("3");
        awaitCells("Image: a.png, 3 stars");
        screen.press("ctrl X");
        open(URI.create(System.getProperty(SERVER_LOCATION)));
        awaitCells("Image: z.png");
        select(0);

        screen.press("ctrl V");
        awaitCells("Image: a.png, 3 stars", "Image: z.png");
        assertFalse(Files.exists(files.resolve("a.png")));

        select(1);
        screen.press("DELETE");
        Ui.awaitText("Delete for good?");
        assertTrue(Files.exists(onServer));
        screen.click(Ui.boundsOf(Ui.named("Delete Permanently")));
        awaitCells("Image: a.png, 3 stars");
        assertFalse(Files.exists(onServer));

        open(Fixtures.folder(files, Map.of("b.png", Fixtures.solid(Color.GREEN))));
        awaitCells("Image: b.png");
        select(0);
        screen.press("F7");
        screen.click(Ui.boundsOf(Ui.named("To a Server...")));
        Ui.named("The folder's address:");
        screen.click(Ui.boundsOf(Ui.named("OK")));
        Ui.awaitText("Done: Copy");
        assertTrue(Files.exists(onServer.resolveSibling("b.png")));
    }

    public void testAnImageIsDraggedIntoAFolder() throws Exception {
        Files.createDirectory(files.resolve("keep"));
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.ORANGE))));
        awaitCells("Folder: keep", "Image: a.png");
        select(1);

        JList<?> grid = (JList<?>) Ui.named("Thumbnails");
        screen.dragAndDrop(
                Screen.at(cell(1), 0.5, 0.3),
                Screen.at(cell(0), 0.5, 0.5),
                () -> Ui.get(() ->
                        grid.getDropLocation() != null && grid.getDropLocation().getIndex() == 0));
        screen.click(Ui.boundsOf(Ui.named("Move Here")));

        awaitCells("Folder: keep");
        assertTrue(Files.exists(files.resolve("keep/a.png")));
    }

    public void testABatchRenameIsPreviewedAndACollisionRefusedBeforehand() throws Exception {
        open(Fixtures.folder(
                files, Map.of("a.png", Fixtures.solid(Color.DARK_GRAY), "b.png", Fixtures.solid(Color.LIGHT_GRAY))));
        awaitCells("Image: a.png", "Image: b.png");
        select(0);
        screen.press("ctrl A", "F2");
        JTextField pattern = (JTextField) Ui.named("Pattern:");

        EventQueue.invokeAndWait(() -> pattern.setText("same"));
        Ui.awaitText("cannot be used");
        assertFalse(Ui.named("OK").isEnabled());
        EventQueue.invokeAndWait(() -> pattern.setText("rome-{nn}"));
        Ui.awaitText("Extensions are kept");
        screen.click(Ui.boundsOf(Ui.named("OK")));

        awaitCells("Image: rome-01.png", "Image: rome-02.png");
    }

    public void testAnExportedGalleryOpensOverHttpWithItsNotes() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.MAGENTA))));
        awaitCells("Image: a.png");
        select(0);
        screen.press("N");
        Eventually.holds("the note has the keyboard", () -> Ui.hasFocus("Note"));
        screen.type("at dawn");
        screen.press("ESCAPE");
        awaitCells("Image: a.png, has a note");

        screen.press("ctrl E");
        Path out = files.resolveSibling("site");
        JComboBox<?> kind = (JComboBox<?>) Ui.named("Export as:");
        JTextField target = (JTextField) Ui.named("To:");
        EventQueue.invokeAndWait(() -> {
            kind.setSelectedIndex(2);
            target.setText(out.toString());
        });
        screen.click(Ui.boundsOf(Ui.named("OK")));
        Eventually.holds("the gallery is written", () -> Files.exists(out.resolve("gallery.json")));

        try (GalleryServer server = GalleryServer.hosting(out)) {
            open(server.url());
            Ui.awaitText("gallery.json");
            Eventually.holds(
                    "the note came along as a mark",
                    () -> Ui.cellNames("Thumbnails").toString().contains("has a note"));
            select(0);
            screen.click(Ui.boundsOf("All Properties"));
            Eventually.holds(
                    "the note is among the properties",
                    () -> Ui.get(() -> Ui.showing()
                            .anyMatch(shown -> shown instanceof JTable sheet
                                    && IntStream.range(0, sheet.getRowCount())
                                            .anyMatch(
                                                    row -> sheet.getValueAt(row, 1) instanceof Node.Property<?> property
                                                            && valueOf(property).equals("at dawn")))));
        }
    }

    private static Object valueOf(Node.Property<?> property) {
        try {
            return property.getValue();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(property.getName(), e);
        }
    }

    private void pressAndSee(String key, Color picture, String position) {
        screen.press(key);
        Ui.awaitText(position);
        screen.awaitColour(picture, Screen.at(canvas(), 0.5, 0.5));
    }
}
