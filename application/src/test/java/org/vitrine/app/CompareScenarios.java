package org.vitrine.app;

import java.awt.Color;
import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openide.util.NbPreferences;

/** Compare, Keep Zoom and the slideshow. */
public final class CompareScenarios extends AppScenario {
    public CompareScenarios(String name) {
        super(name);
    }

    public void testImagesFromAFolderAndAZipZoomTogetherAndTakeMarks() throws Exception {
        Files.write(files.resolve("a.png"), Fixtures.quartered(Color.RED, Color.CYAN));
        Path half = Files.write(files.resolveSibling("b.png"), Fixtures.quartered(Color.BLUE, Color.YELLOW));
        Fixtures.run(files, "mogrify", "-resize", "50%", half.toString());
        Path zip =
                Files.write(files.resolveSibling("more.zip"), Fixtures.zip(Map.of("b.png", Files.readAllBytes(half))));
        gather(files, "Image: a.png");
        gather(zip, "Image: b.png");
        screen.press("alt 7");
        awaitPane("Image: a.png");
        screen.awaitColour(Color.RED, middleOf("Image: a.png"));
        screen.awaitColour(Color.BLUE, middleOf("Image: b.png"));

        screen.press("ctrl 1");
        Ui.awaitText("200%   1200 × 900");
        for (int step = 0; step < 14; step++) {
            screen.press("shift LEFT", "shift UP");
        }
        screen.awaitColour(Color.CYAN, middleOf("Image: a.png"));
        screen.awaitColour(Color.YELLOW, middleOf("Image: b.png"));

        screen.press("Y", "ctrl 0");
        screen.awaitColour(Color.RED, middleOf("Image: a.png"));
        screen.awaitColour(Color.YELLOW, middleOf("Image: b.png"));
        screen.press("Y");
        screen.awaitColour(Color.BLUE, middleOf("Image: b.png"));

        screen.press("RIGHT", "F");
        awaitPane("Image: b.png, favourite");
        screen.click(Ui.boundsOf(Ui.named("Image: a.png")));
        screen.press("3");
        awaitPane("Image: a.png, 3 stars");
        screen.press("Q", "Q");
        Ui.awaitText("Nothing to compare");
    }

    public void testOneImageMeetsTheNextAndTheTrashEmptiesItsPane() throws Exception {
        openAlbum();
        select(0);
        screen.press("C");
        awaitPane("Image: 1.png");
        screen.press("TAB");
        awaitPane("Image: 2.png");

        screen.press("K");
        awaitPane("Image: 10.png");
        screen.awaitColour(Color.BLUE, middleOf("Image: 10.png"));

        screen.press("DELETE");
        awaitPane("Image: 1.png");
        assertFalse(Files.exists(files.resolve("10.png")));
        screen.press("Q");
        Ui.awaitText("Nothing to compare");
    }

    public void testKeepZoomShowsTheSameCornerOfTheNextImage() throws Exception {
        openAlbum();
        view(0);
        Ui.awaitText("2400 × 1800");
        Point middle = Screen.at(canvas(), 0.5, 0.5);
        screen.press("shift Z", "ctrl 1");
        for (int step = 0; step < 8; step++) {
            screen.press("shift LEFT", "shift UP");
        }
        screen.awaitColour(Color.CYAN, middle);

        screen.press("RIGHT");
        screen.awaitColour(Color.MAGENTA, middle);

        screen.press("shift Z", "RIGHT");
        screen.awaitColour(Color.BLUE, middle);
    }

    public void testASlideshowFillsTheScreenAndEndsWithTheFolder() throws Exception {
        NbPreferences.root().node("org/vitrine/viewer/slideshow").putDouble("seconds", 1.5);
        openAlbum();
        select(0);

        screen.press("F9");
        for (Color slide : List.of(Color.GREEN, Color.BLUE)) {
            screen.awaitColour(slide, Screen.at(Screen.whole(), 0.7, 0.998));
        }
        Ui.awaitText("The slideshow has ended.");
        Eventually.holds("the stage is back", () -> Ui.hasFocus("Image") && canvas().height < Screen.whole().height);
    }

    private void openAlbum() throws Exception {
        open(Fixtures.folder(files, Fixtures.album()));
        awaitCells("Image: 1.png", "Image: 2.png", "Image: 10.png");
    }

    private void gather(Path folder, String onlyCell) throws Exception {
        open(folder);
        awaitCells(onlyCell);
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));
        screen.press("ctrl A", "shift C");
    }

    private static void awaitPane(String name) {
        Eventually.holds(name + " has the keyboard", () -> Ui.hasFocus(name));
    }

    private static Point middleOf(String pane) {
        return Screen.at(Ui.boundsOf(Ui.named(pane)), 0.5, 0.5);
    }
}
