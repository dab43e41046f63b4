package org.vitrine.app;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import javax.swing.JList;

public final class CullingScenarios extends AppScenario {
    public CullingScenarios(String name) {
        super(name);
    }

    public void testTheLoupeShowsSinglePixelsWhileItsKeyIsHeldAlsoInEveryComparedImage() throws Exception {
        BufferedImage fine = new BufferedImage(3200, 2400, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < fine.getHeight(); y++) {
            for (int x = 0; x < fine.getWidth(); x++) {
                fine.setRGB(x, y, x % 2 == 0 ? Color.RED.getRGB() : Color.BLUE.getRGB());
            }
        }
        byte[] stripes = Fixtures.encode(fine, "png");
        open(Fixtures.folder(files, Map.of("a.png", stripes, "b.png", stripes)));
        awaitCells("Image: a.png", "Image: b.png");
        view(0);
        Point pointer = Screen.at(canvas(), 0.5, 0.5);
        screen.moveTo(pointer);
        Rectangle under = around(pointer);
        awaitMixed(under);

        screen.whileHolding("O", () -> awaitStripes(under));
        awaitMixed(under);

        screen.press("C");
        Eventually.holds("Compare has the keyboard", () -> Ui.hasFocus("Image: a.png"));
        Rectangle other = around(Screen.at(Ui.boundsOf("Image: b.png"), 0.5, 0.5));
        screen.moveTo(Screen.at(Ui.boundsOf("Image: a.png"), 0.5, 0.5));
        awaitMixed(other);
        screen.whileHolding("O", () -> awaitStripes(other));
        screen.press("ctrl W");
    }

    public void testClippedHighlightsShowUntilTheyAreTurnedOff() throws Exception {
        open(Fixtures.folder(
                files, Map.of("a.png", Fixtures.solid(Color.WHITE), "b.png", Fixtures.solid(Color.BLACK))));
        awaitCells("Image: a.png", "Image: b.png");
        view(0);
        Point middle = Screen.at(canvas(), 0.5, 0.5);

        screen.press("J");
        screen.awaitColour(new Color(0xFF2020), middle);
        screen.press("RIGHT");
        screen.awaitColour(new Color(0x2060FF), middle);
        screen.press("J");
        screen.awaitColour(Color.BLACK, middle);
    }

    public void testABurstIsStackedSpreadOutAndStackedAgain() throws Exception {
        List<String> seconds = List.of("00", "10", "10", "11", "20", "21");
        for (int i = 0; i < seconds.size(); i++) {
            Fixtures.photo(
                    files.resolve(i + ".jpg"), Color.GRAY, "-DateTimeOriginal=2024:01:01 12:00:" + seconds.get(i));
        }
        open(files);
        Ui.awaitText("6 images");
        screen.press("ctrl shift B");
        awaitCells("Image: 0.jpg", "Image: 1.jpg, Burst of 3", "Image: 4.jpg", "Image: 5.jpg");

        select(1);
        screen.press("ENTER");
        awaitCells(
                "Image: 0.jpg",
                "Image: 1.jpg, 1 of 3",
                "Image: 2.jpg, 2 of 3",
                "Image: 3.jpg, 3 of 3",
                "Image: 4.jpg",
                "Image: 5.jpg");

        screen.press("RIGHT", "shift B");
        awaitCells("Image: 0.jpg", "Image: 1.jpg, Burst of 3", "Image: 4.jpg", "Image: 5.jpg");
        assertEquals(1, (int) Ui.get(((JList<?>) Ui.named("Thumbnails"))::getSelectedIndex));
        screen.press("2");
        Ui.awaitText("Rating: 3 images");
        open(files.resolve("3.jpg"));
        Eventually.equal("3.jpg - Vitrine", Ui::title);
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("ESCAPE");
        awaitCells(
                "Image: 0.jpg",
                "Image: 1.jpg, 2 stars, 1 of 3",
                "Image: 2.jpg, 2 stars, 2 of 3",
                "Image: 3.jpg, 2 stars, 3 of 3",
                "Image: 4.jpg",
                "Image: 5.jpg");
        screen.press("ctrl shift B");
        Ui.awaitText("6 images");
    }

    private static Rectangle around(Point point) {
        return new Rectangle(point.x - 20, point.y - 20, 40, 40);
    }

    private void awaitStripes(Rectangle area) {
        Eventually.equal(0.5, () -> screen.shareOf(Color.RED, area));
    }

    private void awaitMixed(Rectangle area) {
        Eventually.holds("the stripes blend", () -> {
            Color seen = screen.colourAt(area.getLocation());
            return Math.min(seen.getRed(), seen.getBlue()) > 64 && seen.getGreen() < 20;
        });
    }
}
