package org.vitrine.app;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.JWindow;
import org.openide.util.datatransfer.ExTransferable;
import org.openide.windows.WindowManager;

public final class BrowsingScenarios extends AppScenario {
    private static final String[] ALBUM = {"Image: 1.png", "Image: 2.png", "Image: 10.png"};

    public BrowsingScenarios(String name) {
        super(name);
    }

    public void testAFolderIsBrowsedPagedAndZoomed() throws Exception {
        browsePageAndZoom(Fixtures.folder(files, Fixtures.album()), "photos");
    }

    public void testAZipIsBrowsedPagedAndZoomed() throws Exception {
        browsePageAndZoom(Files.write(files.resolve("album.zip"), Fixtures.zip(Fixtures.album())), "album.zip");
    }

    public void testAGalleryIsBrowsedPagedAndZoomed() throws Exception {
        try (GalleryServer server = new GalleryServer(Fixtures.album())) {
            browsePageAndZoom(server.url(), "gallery.json");
        }
    }

    public void testAZipInAGalleryOpensAsASubfolderAndHistoryLeadsBack() throws Exception {
        try (GalleryServer server = new GalleryServer(Map.of("book.zip", Fixtures.zip(Fixtures.album())))) {
            open(server.url());
            awaitCells("Folder: book.zip");
            screen.doubleClick(cell(0));
            awaitCells(ALBUM);
            screen.press("alt LEFT");
            awaitCells("Folder: book.zip");
            screen.press("alt RIGHT");
            awaitCells(ALBUM);
            screen.click(Ui.boundsOf(Ui.named("Up")));
            awaitCells("Folder: book.zip");
        }
    }

    public void testTheTreeFollowsTheBrowserAndLeadsIt() throws Exception {
        open(Fixtures.folder(
                files, Map.of("a/x.png", Fixtures.solid(Color.RED), "b/y.png", Fixtures.solid(Color.BLUE))));
        awaitCells("Folder: a", "Folder: b");
        screen.doubleClick(cell(0));
        JTree tree = Ui.get(() ->
                (JTree) Ui.showing().filter(JTree.class::isInstance).findFirst().orElseThrow());
        Eventually.equal("a", () -> Ui.get(() -> String.valueOf(tree.getLastSelectedPathComponent())));

        screen.press("alt 1");
        Eventually.holds("the tree has the keyboard", () -> Ui.get(tree::isFocusOwner));
        screen.press("DOWN");

        awaitCells("Image: y.png");
    }

    public void testTypingFiltersAndTheTableShowsTheSameSelection() throws Exception {
        open(Fixtures.folder(
                files, Map.of("cat.png", Fixtures.solid(Color.RED), "dog.png", Fixtures.solid(Color.BLUE))));
        awaitCells("Image: cat.png", "Image: dog.png");
        screen.click(cell(1));
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));

        screen.type("do");
        awaitCells("Image: dog.png");
        screen.press("ESCAPE");
        awaitCells("Image: cat.png", "Image: dog.png");

        screen.press("ctrl D");
        Eventually.holds(
                "the table shows",
                () -> Ui.get(() -> Ui.showing()
                        .anyMatch(shown -> shown instanceof JTable table
                                && table.getSelectedRow() == 1
                                && "dog.png".equals(table.getValueAt(1, 0)))));
        screen.press("ctrl D");
        awaitCells("Image: cat.png", "Image: dog.png");
    }

    public void testABrokenImageSaysWhyAndItsNeighboursGoOn() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", new byte[0], "b.png", Fixtures.solid(Color.BLUE))));
        awaitCells("Image: a.png", "Image: b.png");
        view(0);
        Ui.awaitText("a.png: ");
        Ui.named("Retry");

        screen.press("RIGHT");

        screen.awaitColour(Color.BLUE, Screen.at(canvas(), 0.5, 0.5));
    }

    public void testAMissingLocationSaysWhyAndOpensOnRetry() throws Exception {
        Map<String, byte[]> album = Fixtures.album();
        Path zip = files.resolve("later.zip");
        open(zip);
        Ui.awaitText("later.zip: no such file or folder");

        Files.write(zip, Fixtures.zip(album));
        screen.click(Ui.boundsOf(Ui.named("Retry")));

        awaitCells(ALBUM);
    }

    public void testAPasswordIsAskedOnceForAWholeArchive() throws Exception {
        Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED), "b.png", Fixtures.solid(Color.BLUE)));
        Fixtures.run(files, "zip", "-P", "sesame", "../locked.zip", "a.png", "b.png");
        open(files.resolveSibling("locked.zip"));
        awaitCells("Image: a.png", "Image: b.png");
        select(0);
        Eventually.holds("the locks show, and nothing is asked", () -> Ui.hasFocus("Thumbnails"));
        screen.press("ENTER");
        Eventually.holds("the password is asked", () -> Ui.hasFocus("Password:"));
        screen.type("wrong");
        screen.press("ENTER");
        Ui.awaitText("not accepted");
        Eventually.holds("it is asked again", () -> Ui.hasFocus("Password:"));

        screen.type("sesame");
        screen.press("ENTER");
        screen.awaitColour(Color.RED, Screen.at(canvas(), 0.5, 0.5));
        screen.press("ESCAPE");

        screen.awaitColour(Color.RED, Screen.at(cell(0), 0.5, 0.5));
        screen.awaitColour(Color.BLUE, Screen.at(cell(1), 0.5, 0.5));
    }

    public void testARefusedLoginIsAskedAgainWithTheKeyboardInThePassword() throws Exception {
        try (GalleryServer server = new GalleryServer(Map.of("a.png", Fixtures.solid(Color.RED)))) {
            server.requireLogin("ada", "sesame");
            open(server.url());
            Eventually.holds("the name is asked", () -> Ui.hasFocus("User name:"));
            screen.type("ada");
            screen.press("ENTER");
            Ui.awaitText("not accepted");
            Eventually.holds("the password has the keyboard", () -> Ui.hasFocus("Password:"));

            screen.type("sesame");
            screen.press("ENTER");

            awaitCells("Image: a.png");
            screen.awaitColour(Color.RED, Screen.at(cell(0), 0.5, 0.5));
        }
    }

    public void testEnterOpensTheFirstImageWhileNothingIsSelected() throws Exception {
        open(Fixtures.folder(files, Map.of("first.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: first.png");
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));

        screen.press("ENTER");

        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("ESCAPE");
    }

    public void testAGalleryThatWasMadeAvailableOfflineOpensWithoutItsServer() throws Exception {
        try (GalleryServer server = new GalleryServer(Map.of("sub/far.png", Fixtures.solid(Color.CYAN)))) {
            open(server.url());
            awaitCells("Image: far.png");
            runAction("File", "org.vitrine.explorer.keepOffline");
            Ui.awaitText("is available offline");
        }

        select(0);
        screen.press("F5");

        Ui.named("Retry");
        view(0);
        screen.awaitColour(Color.CYAN, Screen.at(canvas(), 0.5, 0.5));
    }

    public void testALiveFolderKeepsItsScrollPositionAndSelection() throws Exception {
        byte[] image = Fixtures.solid(Color.RED);
        for (int i = 100; i < 300; i++) {
            Files.write(files.resolve(i + ".png"), image);
        }
        open(files);
        Ui.awaitText("200 images");
        screen.press("ctrl G");
        Eventually.holds(
                "the grid shows",
                () -> Ui.get(() -> ((JList<?>) Ui.find("Thumbnails").orElseThrow()).getFixedCellWidth() > 1));
        select(0);
        screen.press("END", "UP", "UP", "UP", "UP", "UP", "UP");
        JList<?> grid = (JList<?>) Ui.named("Thumbnails");
        int columns = Ui.get(() -> grid.getWidth() / grid.getFixedCellWidth());
        Eventually.equal(199 - 6 * columns, () -> Ui.get(grid::getSelectedIndex));
        Rectangle before = cell(199 - 6 * columns);

        for (int i = 0; i < 5 * columns; i++) {
            Files.write(files.resolve(i + ".png"), image);
        }

        Eventually.equal(199 - columns, () -> Ui.get(grid::getSelectedIndex));
        Eventually.equal(before, () -> cell(199 - columns));
        screen.press("ctrl G");
    }

    public void testADroppedFolderOpens() throws Exception {
        File dropped = Fixtures.folder(files, Map.of("dropped.png", Fixtures.solid(Color.RED)))
                .toFile();
        JWindow source = Ui.get(() -> dragSource(dropped));
        Rectangle window =
                Ui.get(() -> WindowManager.getDefault().getMainWindow().getBounds());
        screen.awaitColour(Color.ORANGE, new Point(15, 15));

        screen.drag(new Point(15, 15), Screen.at(window, 0.5, 0.6), Screen.at(window, 0.5, 0.7));

        awaitCells("Image: dropped.png");
        EventQueue.invokeAndWait(source::dispose);
    }

    private static JWindow dragSource(File file) {
        JWindow window = new JWindow();
        window.getContentPane().setBackground(Color.ORANGE);
        window.setBounds(0, 0, 30, 30);
        new DragSource()
                .createDefaultDragGestureRecognizer(
                        window.getContentPane(),
                        DnDConstants.ACTION_COPY,
                        gesture -> gesture.startDrag(null, new ExTransferable.Single(DataFlavor.javaFileListFlavor) {
                            @Override
                            protected Object getData() {
                                return List.of(file);
                            }
                        }));
        window.setVisible(true);
        return window;
    }

    private void browsePageAndZoom(Object location, String name) throws Exception {
        open(location);
        Ui.named(name);
        awaitCells(ALBUM);
        screen.awaitColour(Color.GREEN, Screen.at(cell(1), 0.7, 0.6));

        view(1);
        Ui.awaitText("2 / 3");
        Point middle = Screen.at(canvas(), 0.5, 0.5);
        screen.awaitColour(Color.GREEN, middle);
        screen.press("PAGE_DOWN");
        screen.awaitColour(Color.BLUE, middle);
        screen.press("HOME");
        screen.awaitColour(Color.RED, middle);
        screen.press("SPACE", "RIGHT", "LEFT");
        Ui.awaitText("2 / 3");
        screen.awaitColour(Color.GREEN, middle);

        // Zooming at a point of the top left quarter fills the middle with that quarter's colour.
        screen.wheel(Screen.at(canvas(), 0.3, 0.3), -10);
        screen.awaitColour(Color.MAGENTA, middle);
        screen.press("ctrl 1");
        Ui.awaitText("100%");
        screen.drag(Screen.at(canvas(), 0.7, 0.7), Screen.at(canvas(), 0.05, 0.05));
        screen.awaitColour(Color.GREEN, middle);

        screen.press("ESCAPE");
        awaitCells(ALBUM);
    }
}
