package org.vitrine.app;

import java.awt.Color;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;

public final class RotationAndTagsScenarios extends AppScenario {
    public RotationAndTagsScenarios(String name) {
        super(name);
    }

    public void testARotationShowsEverywhereAndIsUndone() throws Exception {
        byte[] original = Fixtures.quartered(Color.BLUE, Color.YELLOW);
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.quartered(Color.RED, Color.CYAN), "b.png", original)));
        awaitCells("Image: a.png", "Image: b.png");
        select(1);
        screen.press("CLOSE_BRACKET");
        awaitCells("Image: a.png", "Image: b.png, rotated by 90 degrees");
        screen.awaitColour(Color.YELLOW, Screen.at(cell(1), 0.7, 0.2));
        screen.save(files.resolveSibling("grid.png"));

        screen.press("ctrl alt C");
        Eventually.equal(1800, RotationAndTagsScenarios::widthInClipboard);

        view(0);
        screen.awaitColour(Color.CYAN, Screen.at(canvas(), 0.3, 0.25));
        screen.press("RIGHT");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.6, 0.2));
        screen.save(files.resolveSibling("viewer.png"));
        screen.press("R");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.7, 0.8));
        screen.press("LEFT", "RIGHT");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.6, 0.2));

        screen.press("OPEN_BRACKET", "OPEN_BRACKET");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.4, 0.8));
        screen.press("ctrl Z");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.3, 0.25));
        screen.press("ESCAPE");
        awaitCells("Image: a.png", "Image: b.png");
        assertTrue(Arrays.equals(original, Files.readAllBytes(files.resolve("b.png"))));
    }

    public void testATagIsRenamedFromTheTreeWithItsChildrenInOneStep() throws Exception {
        open(Fixtures.folder(
                files, Map.of("c.png", Fixtures.solid(Color.GREEN), "d.png", Fixtures.solid(Color.ORANGE))));
        awaitCells("Image: c.png", "Image: d.png");
        tag(0, "heron");
        awaitCells("Image: c.png, birds|heron", "Image: d.png");
        tag(1, "owl");
        awaitCells("Image: c.png, birds|heron", "Image: d.png, birds|owl");

        screen.click(treeRow("Tags"));
        awaitCells("Folder: birds");
        screen.doubleClick(cell(0));
        awaitCells("Folder: heron", "Folder: owl", "Image: c.png, birds|heron", "Image: d.png, birds|owl");
        screen.rightClick(treeRow("birds"));
        screen.click(Ui.boundsOf(Ui.named("Rename or Merge Tag...")));
        Eventually.holds("the name has the keyboard", () -> Ui.hasFocus("New name, with | between levels:"));
        screen.type("aves");
        screen.save(files.resolveSibling("rename.png"));
        screen.press("ENTER");
        awaitCells("Folder: aves");

        open(files);
        awaitCells("Image: c.png, aves|heron", "Image: d.png, aves|owl");
        select(0);
        screen.press("ctrl Z");
        awaitCells("Image: c.png, birds|heron", "Image: d.png, birds|owl");
    }

    private void tag(int index, String bird) {
        select(index);
        screen.press("T");
        Eventually.holds("the tag field has the keyboard", () -> Ui.hasFocus("Add tags"));
        screen.type("birds");
        screen.press("shift BACK_SLASH");
        screen.type(bird);
        screen.press("ENTER", "ENTER");
    }

    private static int widthInClipboard() {
        try {
            return ((Image) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.imageFlavor))
                    .getWidth(null);
        } catch (UnsupportedFlavorException | IOException notYet) {
            return 0;
        }
    }
}
