package org.vitrine.app;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JList;
import javax.swing.JTextField;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;

public final class LibraryScenarios extends AppScenario {
    public LibraryScenarios(String name) {
        super(name);
    }

    @Override
    protected void tearDown() throws Exception {
        for (FolderState state : Library.getDefault().folders()) {
            Library.getDefault().remove(state.folder().location());
        }
        Catalog.getDefault().forget(files.getParent().toUri());
        search("");
        screen.press("alt L", "T");
    }

    public void testAFolderAZipAndAGalleryAreFoundByWordTimelineAndMapOffline() throws Exception {
        Map<String, byte[]> fillers = new HashMap<>();
        for (int month = 1; month <= 36; month++) {
            fillers.put(LocalDate.of(2010, 1, 1).plusMonths(4L * month) + ".png", Fixtures.solid(Color.GRAY));
        }
        fillers.put("tram.jpg", photo(Color.RED, "Canon", "2023:06:05", 38.7139, -9.1334));
        Path zip = Files.write(
                files.resolveSibling("north.zip"),
                Fixtures.zip(Map.of("fjord.jpg", photo(Color.GREEN, "Nikon", "2016:03:01", 60.39, 5.32))));
        addToLibrary(Fixtures.folder(files, fillers), "37 images", "37 pictures");
        addToLibrary(zip, "1 image", "38 pictures");
        try (GalleryServer server =
                new GalleryServer(Map.of("forum.jpg", photo(Color.BLUE, "Leica", "2008:09:09", 41.89, 12.49)))) {
            open(server.url());
            awaitCells("Image: forum.jpg");
            screen.press("alt L", "A");
            Ui.awaitText("39 pictures");
        }

        for (List<String> wanted : List.of(
                List.of("canon", "tram", "2023", "Lisbon, Portugal"),
                List.of("nikon", "fjord", "2016", "Bergen, Norway"),
                List.of("leica", "forum", "2008", "Rome, Italy"))) {
            String cell = "Image: " + wanted.get(1) + ".jpg";
            search(wanted.get(0));
            awaitMatches(cell);

            search("");
            Ui.awaitText("39 pictures");
            screen.click(treeRow("Timeline"));
            Eventually.holds("the matches have the keyboard", () -> Ui.hasFocus("Library pictures"));
            screen.press(wanted.get(1).equals("tram") ? "END" : "HOME");
            Eventually.holds("it is out of sight", () -> !libraryCells().contains(cell));
            screen.click(Ui.boundsOf(wanted.get(2)));
            Eventually.holds(cell + " is in its year", () -> libraryCells().contains(cell));

            screen.press("alt L", "M");
            screen.click(Ui.boundsOf("1 picture, " + wanted.get(3)));
            awaitMatches(cell);
        }
    }

    public void testTheViewerPagesThroughMatchesAndMarksNarrowThem() throws Exception {
        Fixtures.folder(
                files,
                Map.of(
                        "a/one.jpg", photo(Color.RED, "Canon", "2023:01:01", 38.7139, -9.1334),
                        "a/two.jpg", photo(Color.GREEN, "Nikon", "2022:01:01", 1, 1),
                        "b/three.jpg", photo(Color.BLUE, "Canon", "2021:01:01", 1, 1)));
        addToLibrary(files, "2 folders", "3 pictures");
        clickFacet("Canon, 2");
        awaitMatches("Image: one.jpg", "Image: three.jpg");

        screen.doubleClick(Ui.boundsOf("Image: one.jpg"));
        screen.awaitColour(Color.RED, Screen.at(canvas(), 0.5, 0.5));
        Ui.awaitText("Lisbon, Portugal");
        screen.press("RIGHT");
        screen.awaitColour(Color.BLUE, Screen.at(canvas(), 0.5, 0.5));
        Ui.awaitText("2 / 2");
        screen.press("4", "ESCAPE");
        Eventually.holds("the matches have the keyboard", () -> Ui.hasFocus("Library pictures"));
        clickFacet("★★★★, 1");
        awaitMatches("Image: three.jpg, 4 stars");

        Files.write(files.resolve("b/four.jpg"), photo(Color.WHITE, "Pentax", "2020:01:01", 1, 1));
        search("pentax");
        awaitMatches("Image: four.jpg");
    }

    public void testACardIsImportedOnceAndUndoneAsOneStep() throws Exception {
        byte[] had = photo(Color.RED, "Canon", "2023:01:01", 1, 1);
        Path card = Fixtures.folder(
                files.resolveSibling("card"),
                Map.of("DCIM/had.jpg", had, "DCIM/new.jpg", photo(Color.BLUE, "Canon", "2024:02:03", 1, 1)));
        addToLibrary(Fixtures.folder(files, Map.of("renamed.jpg", had)), "1 image", "1 picture");

        screen.press("alt L", "I");
        for (Map.Entry<String, Object> field : Map.<String, Object>of(
                        "From:", card, "Into:", files, "Add these tags, with commas between them:", "trip")
                .entrySet()) {
            JTextField text = (JTextField) Ui.named(field.getKey());
            EventQueue.invokeAndWait(() -> text.setText(field.getValue().toString()));
        }
        screen.press("ENTER");
        Ui.awaitText("One that you have already is left out");
        screen.click(Ui.boundsOf("Import"));
        awaitMatches("Image: new.jpg, trip", "Image: renamed.jpg");
        assertEquals(-1L, Files.mismatch(card.resolve("DCIM/new.jpg"), files.resolve("2024/2024-02-03/new.jpg")));

        screen.press("ctrl Z");
        awaitMatches("Image: renamed.jpg");
        Eventually.holds("its folders are gone", () -> !Files.exists(files.resolve("2024")));
    }

    public void testStreetTilesShowWhileTheirServerIsNamed() throws Exception {

        addToLibrary(
                Fixtures.folder(files, Map.of("tram.jpg", photo(Color.RED, "Canon", "2023:01:01", 38.7139, -9.1334))),
                "1 image",
                "1 picture");
        screen.press("alt L", "M");
        Rectangle button = Ui.boundsOf("Street Map...");
        Point beside = new Point(button.x, button.y - 60);
        try (GalleryServer server = new GalleryServer(Map.of("tile.png", Fixtures.solid(Color.MAGENTA)))) {
            nameTileServer(server.url().replace("gallery.json", "tile.png?z={z}&x={x}&y={y}"));
            screen.awaitColour(Color.MAGENTA, beside);
            nameTileServer("");
            Eventually.holds(
                    "the outlines are back", () -> !screen.colourAt(beside).equals(Color.MAGENTA));
        }
    }

    public void testAMenusLetterIsNotTypedIntoTheSearchBox() {
        for (int round = 0; round < 10; round++) {
            search("a");
            screen.press("alt L", "S", "END", "B");
            JTextField box = (JTextField) Ui.named("Search the library");
            Eventually.equal("ab", () -> Ui.get(box::getText));
        }
    }

    private void nameTileServer(String template) throws Exception {
        screen.click(Ui.boundsOf("Street Map..."));
        JTextField address = (JTextField) Ui.named("Address, with {z}, {x} and {y} in it:");
        EventQueue.invokeAndWait(() -> address.setText(template));
        screen.press("ENTER");
    }

    private void addToLibrary(Path location, String listed, String indexed) throws Exception {
        open(location);
        Ui.awaitText(listed);
        screen.press("alt L", "A");
        Ui.awaitText(indexed);
    }

    private void clickFacet(String name) {
        Eventually.holds(
                name + " is offered", () -> Ui.cellNames("Narrow the search").contains(name));
        JList<?> facets = (JList<?>) Ui.named("Narrow the search");
        int index = Ui.cellNames("Narrow the search").indexOf(name);
        screen.click(Ui.get(() -> {
            Rectangle bounds = facets.getCellBounds(index, index);
            bounds.translate(facets.getLocationOnScreen().x, facets.getLocationOnScreen().y);
            return bounds;
        }));
    }

    private byte[] photo(Color colour, String make, String day, double latitude, double longitude) throws Exception {
        return Fixtures.photo(
                files.resolveSibling("tagged.jpg"),
                colour,
                "-Make=" + make,
                "-DateTimeOriginal=" + day + " 12:00:00",
                "-GPSLatitude*=" + latitude,
                "-GPSLongitude*=" + longitude);
    }
}
