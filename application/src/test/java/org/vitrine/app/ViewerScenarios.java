package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

public final class ViewerScenarios extends AppScenario {

    public ViewerScenarios(String name) {
        super(name);
    }

    public void testThumbnailAndViewerAreUprightForEveryOrientation() throws Exception {
        Files.write(files.resolve("upright.png"), Fixtures.quartered(Color.BLUE, Color.YELLOW));
        List<String> toStored = List.of(
                "-strip", "-flop", "-rotate 180", "-flip", "-transpose", "-rotate 270", "-transverse", "-rotate 90");
        for (int exif = 1; exif <= 8; exif++) {
            Fixtures.run(
                    files,
                    ("convert upright.png -resize 50% " + toStored.get(exif - 1) + " " + exif + ".jpg").split(" "));
        }
        for (int exif = 1; exif <= 8; exif++) {
            Fixtures.run(files, "exiftool", "-n", "-overwrite_original", "-Orientation=" + exif, exif + ".jpg");
        }
        Files.delete(files.resolve("upright.png"));
        open(files);
        Eventually.equal(8, () -> Ui.cellNames("Thumbnails").size());

        for (int index = 0; index < 8; index++) {
            screen.awaitColour(Color.YELLOW, Screen.at(cell(index), 0.25, 0.3));
        }
        view(0);
        for (int index = 0; index < 8; index++) {
            Ui.awaitText(index + 1 + ".jpg   1200 × 900");
            screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.3, 0.25));
            screen.press("RIGHT");
        }
    }

    public void testAutoContrastShowsFaintValuesAndThePointerReadsThem() throws Exception {
        Path file = faintSixteenBits();
        byte[] before = Files.readAllBytes(file);
        Point middle = show(file);
        screen.moveTo(middle);
        Ui.awaitText("=  20");
        screen.awaitColour(Color.BLACK, middle);

        screen.press("A");

        screen.awaitColour(Color.WHITE, middle);
        assertTrue(Arrays.equals(before, Files.readAllBytes(file)));
    }

    public void testImageJGetsTrueValuesAndClosingItLeavesTheApp() throws Exception {
        Point middle = show(faintSixteenBits());
        screen.moveTo(middle);
        Ui.awaitText("=  20");

        screen.press("ctrl J");
        Eventually.holds(
                "ImageJ shows the image",
                () -> Ui.get(() -> ij.WindowManager.getWindowCount() == 1
                        && (ij.WindowManager.getCurrentWindow().isActive()
                                || IJ.getInstance().isActive())));
        assertEquals(16, IJ.getImage().getBitDepth());
        assertEquals(20, IJ.getImage().getProcessor().get(200, 150));
        quitImageJ();
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("A");
        screen.awaitColour(Color.WHITE, middle);
    }

    public void testAnAnimationPlays() throws Exception {
        Fixtures.run(files, "convert", "-delay", "30", "-size", "200x200", "xc:red", "xc:blue", "a.gif");
        Point middle = show(files.resolve("a.gif"));

        for (Color frame : List.of(Color.RED, Color.BLUE, Color.RED)) {
            screen.awaitColour(frame, middle);
        }
    }

    public void testPagesHaveAStepper() throws Exception {
        Fixtures.run(
                files,
                "convert",
                "-size",
                "200x200",
                "xc:red",
                "xc:blue",
                "-type",
                "TrueColor",
                "-depth",
                "8",
                "a.tif");
        Point middle = show(files.resolve("a.tif"));
        Ui.awaitText("Page 1 / 2");

        screen.press("PERIOD");

        Ui.awaitText("Page 2 / 2");
        screen.awaitColour(Color.BLUE, middle);
    }

    public void testTheViewRotatesAndGoesFullScreen() throws Exception {
        show(Files.write(files.resolve("a.png"), Fixtures.quartered(Color.BLUE, Color.YELLOW)));
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.3, 0.25));

        screen.press("R", "R");
        screen.awaitColour(Color.YELLOW, Screen.at(canvas(), 0.7, 0.75));
        screen.press("F11");
        screen.awaitColour(Color.YELLOW, Screen.at(Screen.whole(), 0.7, 0.998));
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        screen.press("V");
        screen.awaitColour(Color.YELLOW, Screen.at(Screen.whole(), 0.7, 0.002));
        screen.press("ESCAPE");

        Eventually.holds(
                "the stage is back in its window",
                () -> Ui.hasFocus("Image") && canvas().height < Screen.whole().height);
    }

    public void testACutOffFileShowsWithAWarning() throws Exception {
        Fixtures.run(
                files,
                "convert",
                "-size",
                "600x400",
                "xc:#00c000",
                "-seed",
                "1",
                "-attenuate",
                "0.15",
                "+noise",
                "Gaussian",
                "-interlace",
                "Plane",
                "-quality",
                "98",
                "whole.jpg");
        byte[] whole = Files.readAllBytes(files.resolve("whole.jpg"));

        Point middle = show(Files.write(files.resolve("cut.jpg"), Arrays.copyOf(whole, whole.length * 6 / 10)));

        Ui.awaitText("cut.jpg: ");
        screen.awaitColour(new Color(0x00C000), middle);
    }

    public void testEveryBuiltInFormatOpensInTheAssembledApp() throws Exception {
        List<String> extensions = List.of("bmp", "gif", "jpg", "png", "ppm", "psd", "tif", "webp");
        for (String extension : extensions) {
            Fixtures.run(
                    files,
                    "convert",
                    "-size",
                    "300x300",
                    "xc:#2060c0",
                    "-type",
                    "TrueColor",
                    "-depth",
                    "8",
                    "a." + extension);
        }
        open(files);
        awaitCells(extensions.stream().map(extension -> "Image: a." + extension).toArray(String[]::new));

        for (int index = 0; index < extensions.size(); index++) {
            screen.awaitColour(new Color(0x2060C0), Screen.at(cell(index), 0.5, 0.5));
        }
    }

    private Path faintSixteenBits() throws IOException {
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_USHORT_GRAY);
        int[] text = new int[40 * 40];
        Arrays.fill(text, 20);
        image.getRaster().setSamples(180, 130, 40, 40, 0, text);
        return Files.write(files.resolve("faint.png"), Fixtures.encode(image, "png"));
    }

    private Point show(Path file) throws Exception {
        open(file);
        Ui.awaitText(file.getFileName() + "   ");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        return Screen.at(canvas(), 0.5, 0.5);
    }
}
