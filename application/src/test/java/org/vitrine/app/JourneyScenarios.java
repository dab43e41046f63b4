package org.vitrine.app;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ImageStatistics;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextField;

/** Three whole jobs, from opening a location to the result. */
public final class JourneyScenarios extends AppScenario {

    public JourneyScenarios(String name) {
        super(name);
    }

    public void testAShootOf500IsCulledByKeyboardAndTheKeepersExported() throws Exception {
        Set<String> keepers = new TreeSet<>();
        for (int shot = 1; shot <= 500; shot++) {
            Files.write(files.resolve("DSC" + shot + ".png"), Fixtures.solid(new Color(0x400000 + shot)));
        }
        open(files.resolve("DSC1.png"));
        Ui.awaitText("1 / 500");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));

        screen.press("alt M", "A");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        for (int shot = 1; shot <= 500; shot++) {
            screen.press(shot % 25 == 0 ? "5" : "X");
            if (shot % 25 == 0) {
                keepers.add("DSC" + shot + ".png");
            }
        }
        Ui.awaitText("500 / 500");
        runAction("Marks", "org.vitrine.annotate.advance");
        screen.press("ESCAPE");
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));
        screen.press("alt V", "J");
        Eventually.equal(keepers.size(), () -> Ui.cellNames("Thumbnails").size());
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));
        screen.press("ctrl A", "ctrl E");
        Path out = files.resolveSibling("keepers");
        JTextField target = (JTextField) Ui.named("To:");
        EventQueue.invokeAndWait(() -> target.setText(out.toString()));
        Eventually.holds("the form has the keyboard", () -> Ui.hasFocus("Export as:"));
        screen.press("ENTER");

        Ui.awaitText("Exported 20 images");
        runAction("View", "org.vitrine.annotate.hideRejected");
        try (Stream<Path> exported = Files.list(out)) {
            assertEquals(
                    keepers.stream()
                            .flatMap(name -> Stream.of(name, name + ".xmp"))
                            .collect(Collectors.toSet()),
                    exported.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        }
        assertEquals(-1L, Files.mismatch(files.resolve("DSC25.png"), out.resolve("DSC25.png")));
    }

    public void testADetailOfAnIiifCollectionIsAnnotatedAndFoundAgainOffline() throws Exception {
        Files.write(files.resolveSibling("map.png"), Fixtures.quartered(Color.BLUE, Color.YELLOW));
        Fixtures.run(files, "vips", "dzsave", "../map.png", "map", "--layout", "iiif3");
        Files.writeString(files.resolve("collection.json"), """
                {"@context": "http://iiif.io/api/presentation/3/context.json", "type": "Collection",
                 "label": {"en": ["Maps"]},
                 "items": [{"id": "atlas.json", "type": "Manifest", "label": {"en": ["Atlas"]}}]}""");
        Files.writeString(files.resolve("atlas.json"), """
                {"@context": "http://iiif.io/api/presentation/3/context.json", "type": "Manifest",
                 "label": {"en": ["Atlas"]},
                 "items": [{"id": "canvas/1", "type": "Canvas", "label": {"en": ["Coast"]},
                   "items": [{"type": "AnnotationPage", "items": [{"type": "Annotation", "motivation": "painting",
                     "body": {"id": "map/full/max/0/default.jpg", "type": "Image",
                       "service": [{"id": "map", "type": "ImageService3", "profile": "level0"}]}}]}]}]}""");
        try (GalleryServer server = GalleryServer.hosting(files)) {
            open(server.url().replace("gallery.json", "collection.json"));
            awaitCells("Folder: Atlas");
            select(0);
            screen.press("ENTER");
            awaitCells("Image: Coast");
            view(0);
            screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.3, 0.35));
            drawRectangle(0.15, 0.35);
            nameTheRegion("lighthouse");
            screen.press("alt 2");
            runAction("File", "org.vitrine.explorer.keepOffline");
            Ui.awaitText("Atlas is available offline");
        }
        // Refreshing drops the remote pictures from memory.
        screen.press("F5");
        open(Fixtures.folder(files.resolveSibling("elsewhere"), Fixtures.album()));
        Ui.awaitText("3 images");

        search("lighth");
        Eventually.holds("the map is found", () -> libraryCells().toString().startsWith("[Image: Coast"));
        viewFirstMatch();
        Eventually.equal(List.of("lighthouse"), () -> Ui.cellNames("Region list"));
        screen.awaitColour(Color.BLUE, Screen.at(canvas(), 0.5, 0.5));
        screen.drag(Screen.at(Ui.boundsOf(Ui.named("Region list")), 0.5, 0.02));

        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.5, 0.5));
        screen.press("ESCAPE");
    }

    public void testARegionOfA16BitStackIsMeasuredAndTakenToImageJ() throws Exception {
        ImageStack stack = new ImageStack(1200, 900);
        for (int value : List.of(1000, 20_000, 60_000)) {
            ShortProcessor slice = new ShortProcessor(1200, 900);
            Arrays.fill((short[]) slice.getPixels(), (short) value);
            slice.setRoi(0, 0, 600, 900);
            slice.add(7);
            stack.addSlice(slice);
        }
        Path file = files.resolve("cells.tif");
        assertTrue(new FileSaver(new ImagePlus("cells", stack)).saveAsTiff(file.toString()));
        open(file);
        Ui.awaitText("Page 1 / 3");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("PERIOD");
        Ui.awaitText("Page 2 / 3");

        drawRectangle(0.2, 0.45);
        Ui.awaitText("20007");
        screen.press("ctrl J");

        Eventually.holds(
                "ImageJ shows the stack",
                () -> Ui.get(() -> ij.WindowManager.getWindowCount() == 1
                        && (ij.WindowManager.getCurrentWindow().isActive()
                                || IJ.getInstance().isActive())));
        ImagePlus copy = IJ.getImage();
        ImageStatistics measured = copy.getStatistics();
        assertEquals(List.of(16, 3, 2), List.of(copy.getBitDepth(), copy.getNSlices(), copy.getZ()));
        assertEquals(20_007.0, measured.mean, 0);
        assertEquals(2, copy.getOverlay().get(0).getPosition());
        quitImageJ();
    }

    private void drawRectangle(double across, double down) {
        screen.press("B");
        Ui.named("Region list");
        screen.drag(Screen.at(canvas(), across, down), Screen.at(canvas(), across + 0.1, down + 0.05));
        Eventually.equal(1, () -> Ui.cellNames("Region list").size());
        screen.press("ESCAPE");
    }

    private void nameTheRegion(String name) {
        screen.click(Ui.boundsOf(Ui.named("Region name")));
        Eventually.holds("the name has the keyboard", () -> Ui.hasFocus("Region name"));
        screen.type(name);
        screen.press("ENTER");
        Eventually.equal(List.of(name), () -> Ui.cellNames("Region list"));
    }
}
