package org.vitrine.app;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.swing.JList;
import javax.swing.JTree;
import org.netbeans.junit.NbTestCase;
import org.openide.awt.Actions;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;

/** A test that runs inside the assembled app and uses it as a person does. */
public abstract class AppScenario extends NbTestCase {
    protected Screen screen;
    protected Path files;

    protected AppScenario(String name) {
        super(name);
    }

    @Override
    protected void setUp() throws Exception {
        screen = new Screen();
        files = Files.createTempDirectory(
                        Files.createDirectories(Path.of(System.getProperty("vitrine.scratch"), getName())), "")
                .resolve("photos");
        Files.createDirectory(files);
        Eventually.holds(
                "the main window shows",
                () -> Ui.get(() -> WindowManager.getDefault().getMainWindow().isActive()));
    }

    @Override
    protected void runTest() throws Throwable {
        try {
            super.runTest();
        } catch (AssertionError | RuntimeException failure) {
            screen.save(files.getParent().resolveSibling("failed.png"));
            screen.press("ESCAPE");
            throw failure;
        }
    }

    /** Opens a location as a second launch of the app does. */
    protected void open(Object location) throws Exception {
        org.netbeans.api.sendopts.CommandLine.getDefault().process(location.toString());
    }

    /** Adds a service to the running app, as installing a plugin does. */
    protected static void install(Object service) throws ReflectiveOperationException {
        Lookup.getDefault()
                .lookup(ClassLoader.class)
                .loadClass("org.netbeans.core.startup.MainLookup")
                .getMethod("register", Object.class)
                .invoke(null, service);
    }

    /** Waits for the grid to hold exactly these cells, by what a screen reader would say. */
    protected static void awaitCells(String... names) {
        Eventually.equal(List.of(names), () -> Ui.cellNames("Thumbnails"));
    }

    protected Rectangle cell(int index) {
        JList<?> grid = (JList<?>) Ui.named("Thumbnails");
        Eventually.holds(
                "the cells have their places",
                () -> Ui.get(() -> {
                    Stream.of(Frame.getFrames()).forEach(Frame::validate);
                    return !grid.getAccessibleContext().getAccessibleStateSet().contains(AccessibleState.BUSY);
                }));
        return Ui.get(() -> {
            Rectangle bounds = grid.getCellBounds(index, index);
            bounds.translate(grid.getLocationOnScreen().x, grid.getLocationOnScreen().y);
            return bounds;
        });
    }

    protected static Rectangle treeRow(String name) {
        Eventually.holds("the tree shows " + name, () -> findRow(name).isPresent());
        return findRow(name).orElseThrow();
    }

    private static Optional<Rectangle> findRow(String name) {
        return Ui.get(() -> Ui.showing()
                .filter(JTree.class::isInstance)
                .map(JTree.class::cast)
                .flatMap(tree -> IntStream.range(0, tree.getRowCount())
                        .filter(row -> name.equals(
                                tree.getPathForRow(row).getLastPathComponent().toString()))
                        .mapToObj(row -> {
                            Rectangle bounds = tree.getRowBounds(row);
                            bounds.translate(tree.getLocationOnScreen().x, tree.getLocationOnScreen().y);
                            return bounds;
                        }))
                .findFirst());
    }

    protected static Rectangle canvas() {
        return Ui.boundsOf(Ui.named("Image"));
    }

    protected void select(int index) {
        screen.click(cell(index));
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));
    }

    /** Runs a menu item that has no key. */
    protected static void runAction(String category, String id) throws Exception {
        EventQueue.invokeAndWait(() -> Actions.forID(category, id).actionPerformed(new ActionEvent(id, 0, "")));
    }

    /** Types a query in place of the one before. */
    protected void search(String words) {
        screen.press("ctrl I");
        Eventually.holds("the search box has the keyboard", () -> Ui.hasFocus("Search the library"));
        screen.press("ctrl A", "BACK_SPACE");
        screen.type(words);
    }

    /** What a screen reader would say of the pictures that the Library window shows, without the days' headings. */
    protected static List<String> libraryCells() {
        return Ui.get(() -> Ui.showing()
                .filter(part -> part instanceof Accessible
                        && part.getAccessibleContext().getAccessibleRole() == AccessibleRole.LIST_ITEM)
                .map(cell -> cell.getAccessibleContext().getAccessibleName())
                .toList());
    }

    protected static void awaitMatches(String... names) {
        Eventually.equal(List.of(names), AppScenario::libraryCells);
    }

    protected void viewFirstMatch() {
        screen.press("ENTER");
        Eventually.holds("the matches have the keyboard", () -> Ui.hasFocus("Library pictures"));
        screen.press("ENTER");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
    }

    protected void quitImageJ() {
        IJ.getInstance().quit();
        Eventually.holds(
                "ImageJ has gone",
                () -> IJ.getInstance() == null
                        && Ui.get(() -> Stream.of(Frame.getFrames())
                                        .filter(Frame::isShowing)
                                        .count()
                                == 1));
        screen.clickToActivate(canvas());
    }

    /** Opens the image in a cell, and waits until the viewer has the keyboard. */
    protected void view(int index) {
        select(index);
        screen.press("ENTER");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
    }
}
