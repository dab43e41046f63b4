package org.vitrine.app;

import java.awt.Color;
import java.awt.Rectangle;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JList;

public final class RowsScenarios extends AppScenario {
    public RowsScenarios(String name) {
        super(name);
    }

    public void testRowsAreNearlyAllPictureAndStayWhereTheyFirstShowed() throws Exception {
        for (int i = 0; i < 400; i++) {
            Fixtures.writeFlatPng(files.resolve(i + ".png"), i % 3 == 0 ? 400 : 600, i % 3 == 0 ? 600 : 400, Color.RED);
        }
        open(files);
        Ui.awaitText("400 images");
        select(0);
        screen.press("END");
        JList<?> rows = (JList<?>) Ui.named("Thumbnails");
        Eventually.equal(399, () -> Ui.get(rows::getSelectedIndex));
        Rectangle view = Ui.boundsOf(rows.getParent());
        Eventually.holds("the last is in view", () -> view.contains(cell(399)));
        screen.press("PAGE_UP", "PAGE_UP", "UP");
        screen.moveTo(Screen.at(view, 0.5, -0.02));
        screen.press("SHIFT");
        int lead = Ui.get(rows::getSelectedIndex);
        Rectangle first = cell(lead);

        Eventually.holds("85% of the view is picture", () -> screen.shareOf(Color.RED, view) >= 0.85);

        assertTrue(lead < 390);
        assertEquals(first, cell(lead));
        screen.press("HOME");
        Eventually.holds(
                "the first is tall and the second wide",
                () -> cell(0).width < cell(0).height && cell(1).width > cell(1).height);
        screen.press("shift DOWN");
        Eventually.holds("a row is selected", () -> Ui.get(rows::getSelectedIndices).length > 2);
    }

    public void testPicturesOnAServerKeepTheirShapes() throws Exception {
        Fixtures.writeFlatPng(files.resolve("tall.png"), 400, 600, Color.RED);
        Fixtures.writeFlatPng(files.resolve("wide.png"), 600, 400, Color.RED);
        try (GalleryServer server = GalleryServer.hosting(files)) {
            open(server.url());
            Ui.awaitText("2 images");
            screen.awaitColour(Color.RED, Screen.at(cell(0), 0.3, 0.5));
            assertEquals(
                    List.of(67L, 150L),
                    Stream.of(cell(0), cell(1))
                            .map(tile -> Math.round(100.0 * tile.width / tile.height))
                            .sorted()
                            .toList());
        }
    }

    public void testFoldersArchivesAndGalleriesShowTheirPicturesButAskNoOtherServer() throws Exception {
        byte[] red = Fixtures.solid(Color.RED);
        try (GalleryServer stranger = new GalleryServer(Map.of("far.png", Fixtures.solid(Color.YELLOW)))) {
            String gallery = """
                    {"vitrine": 1, "title": "Near and far", "rights": "Free for all", "next": "%s",
                     "items": ["%s", "a/2020/x.png"]}""".formatted(stranger.url(), stranger.url().replace("gallery.json", "far.png"));
            open(Fixtures.folder(
                    files,
                    Map.of(
                            "a/2020/x.png", red,
                            "b.zip", Fixtures.zip(Map.of("y.png", Fixtures.solid(Color.BLUE))),
                            "c.json", gallery.getBytes(StandardCharsets.UTF_8))));
            awaitCells("Folder: a", "Folder: b.zip", "Folder: c.json");

            screen.awaitColour(Color.RED, Screen.at(cell(0), 0.5, 0.3));
            screen.awaitColour(Color.BLUE, Screen.at(cell(1), 0.5, 0.3));
            screen.awaitColour(Color.RED, Screen.at(cell(2), 0.25, 0.3));
            select(2);
            Ui.awaitText("Near and far");
            Ui.awaitText("Free for all");
            assertEquals(List.of(), stranger.requests());

            screen.press("ENTER");
            Eventually.equal("Near and far - Vitrine", Ui::title);
            assertTrue(stranger.requests().contains("gallery.json"));
        }
    }
}
