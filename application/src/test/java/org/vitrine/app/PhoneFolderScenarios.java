package org.vitrine.app;

import java.awt.Color;
import java.awt.Point;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;

public final class PhoneFolderScenarios extends AppScenario {

    public PhoneFolderScenarios(String name) {
        super(name);
    }

    public void testAVideoSitsAmongThePicturesAndPlaysSeeksAndSteps() throws Exception {
        Fixtures.folder(
                files,
                Map.of("a.png", Fixtures.solid(Color.ORANGE), "notes.txt", new byte[1], "a.png.json", new byte[1]));
        shell("ffmpeg -v error -f lavfi -i 'color=red:s=640x480:r=1:d=1[a];color=lime:s=640x480:r=1:d=5[b];"
                + "color=blue:s=640x480:r=1:d=1[c];[a][b][c]concat=3' b.mp4");
        open(files);
        awaitCells("Image: a.png", "Video: b.mp4, 0:07");
        Ui.awaitText("1 image, 1 video, 1 file of other types not shown");

        view(1);
        screen.awaitColour(Color.RED, middle());
        screen.press("PERIOD");
        screen.awaitColour(Color.GREEN, middle());
        screen.press("COMMA");
        screen.awaitColour(Color.RED, middle());
        screen.press("shift PERIOD");
        Ui.awaitText("0:05 / 0:07");
        screen.press("P");
        screen.awaitColour(Color.BLUE, middle());

        screen.press("F", "LEFT");
        screen.awaitColour(Color.ORANGE, middle());
        screen.press("ESCAPE");
        awaitCells("Image: a.png", "Video: b.mp4, favourite, 0:07");
    }

    public void testALivePhotoAndAMotionPhotoAreOneItemEachAndAKeyPlaysThem() throws Exception {
        Files.write(files.resolve(".still.png"), Fixtures.solid(Color.RED));
        shell("""
                ffmpeg -v error -f lavfi -i color=blue:s=400x300:r=5:d=2 IMG_1.MOV
                vips copy .still.png IMG_1.HEIC && vips copy .still.png MVIMG_2.jpg
                exiftool -q -overwrite_original -MicroVideo=1 -MicroVideoOffset=$(stat -c %s IMG_1.MOV) MVIMG_2.jpg
                cat IMG_1.MOV >> MVIMG_2.jpg""");
        open(files);
        awaitCells("Image: IMG_1.HEIC, Live", "Image: MVIMG_2.jpg, Motion");

        view(0);
        for (String kind : List.of("Live Photo", "Motion photo")) {
            Ui.awaitText(kind);
            screen.awaitColour(Color.RED, middle());
            screen.press("PERIOD");
            screen.awaitColour(Color.BLUE, middle());
            screen.press("P");
            screen.awaitColour(Color.RED, middle());
            screen.press("RIGHT");
        }
        screen.press("ESCAPE");
    }

    public void testADrawingStaysSharpAndAFaxIsShownInItsShape() throws Exception {
        Files.writeString(
                files.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='9' height='9' fill='blue'/>"
                        + "<rect x='4.25' y='4.25' width='0.5' height='0.5' fill='yellow'/></svg>");
        shell("convert -size 300x100 xc:red -units PixelsPerInch -density 300x100 b.tif");
        open(files);
        awaitCells("Image: a.svg", "Image: b.tif");
        screen.awaitColour(Color.RED, Screen.at(cell(1), 0.5, 0.15));

        view(0);
        Ui.awaitText("9 × 9");
        screen.moveTo(Screen.at(canvas(), 0.1, 0.1));
        screen.press(Collections.nCopies(10, "EQUALS").toArray(String[]::new));
        screen.awaitColour(Color.YELLOW, middle());
        screen.awaitColour(Color.BLUE, new Point(middle().x + 12, middle().y));

        screen.press("RIGHT");
        screen.awaitColour(Color.RED, new Point(middle().x, middle().y + 140));
        screen.press("ESCAPE");
    }

    public void testAFailureKeepsTheLibrarysWordsUnderDetails() throws Exception {
        Files.writeString(files.resolve("a.svg"), "<svg><g></svg>");
        open(files);
        awaitCells("Image: a.svg");
        view(0);
        Ui.awaitText("not valid XML");
        assertFalse(Ui.get(() -> Ui.showing()
                .anyMatch(shown -> shown instanceof JLabel label
                        && String.valueOf(label.getText()).contains("end-tag"))));

        screen.click(Ui.boundsOf(Ui.named("Details")));

        Ui.awaitText("end-tag");
        screen.click(canvas());
        screen.press("ESCAPE");
    }

    private static Point middle() {
        return Screen.at(canvas(), 0.5, 0.5);
    }

    private void shell(String lines) throws Exception {
        Fixtures.run(files, "bash", "-euc", lines);
    }
}
