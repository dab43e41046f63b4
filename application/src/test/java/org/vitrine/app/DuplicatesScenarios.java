package org.vitrine.app;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Set;

public final class DuplicatesScenarios extends AppScenario {
    private static final String GROUPS = "Groups of duplicates";

    public DuplicatesScenarios(String name) {
        super(name);
    }

    public void testACopyIsTrashedByKeyboardButNeverTheLastAndUndoBringsItBack() throws Exception {
        byte[] picture = Fixtures.solid(Color.RED);
        open(Fixtures.folder(files, Map.of("a.png", picture, "b.png", picture, "c.png", Fixtures.solid(Color.BLUE))));
        Ui.awaitText("3 images");
        select(2);
        screen.press("ctrl shift D");
        Eventually.holds("Find has the keyboard", () -> Ui.hasFocus("Find"));
        screen.press("SPACE");
        awaitCopies("a.png Keep", "b.png Keep");
        Eventually.holds("the groups have the keyboard", () -> Ui.hasFocus(GROUPS));

        screen.press("RIGHT", "SPACE", "LEFT", "SPACE", "DELETE");
        awaitCopies("a.png Keep", "b.png Gone");
        awaitFiles("a.png", "c.png");
        Ui.awaitText("Trash \"b.png\"");
        screen.press("ctrl Z");
        awaitCopies("a.png Keep", "b.png Keep");
        awaitFiles("a.png", "b.png", "c.png");
        screen.press("alt 2");
    }

    public void testARawIsMarkedRenamedAndTrashedWithItsJpeg() throws Exception {
        byte[] jpeg = Fixtures.encode(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "jpg");
        open(Fixtures.folder(files, Map.of("a.jpg", jpeg, "a.nef", Fixtures.solid(Color.GREEN))));
        awaitCells("Image: a.jpg", "Image: a.nef");
        select(0);
        screen.press("ctrl shift J");
        awaitCells("Image: a.jpg, RAW+JPG");
        screen.press("3");
        awaitCells("Image: a.jpg, 3 stars, RAW+JPG");
        screen.press("F2");
        Eventually.holds("the name has the keyboard", () -> Ui.hasFocus("New name:"));
        screen.type("b");
        screen.press("ENTER");
        awaitCells("Image: b.jpg, 3 stars, RAW+JPG");

        select(0);
        screen.press("DELETE");
        awaitFiles();
        Ui.awaitText("Trash 2 items");
        screen.press("ctrl Z");
        awaitCells("Image: b.jpg, 3 stars, RAW+JPG");
        screen.press("ctrl shift J");
        awaitCells("Image: b.jpg, 3 stars", "Image: b.nef, 3 stars");
    }

    /** Of each card's accessible name, the file's name and what is to become of it. */
    private static void awaitCopies(String... copies) {
        Eventually.equal(
                List.of(copies),
                () -> Ui.cellNames(GROUPS).stream()
                        .map(name -> name.replaceFirst("Group 1 of 1, (.*?), .*400 × 300.*, ", "$1 "))
                        .toList());
    }

    private void awaitFiles(String... names) {
        Eventually.equal(Set.of(names), () -> Set.of(files.toFile().list()));
    }
}
