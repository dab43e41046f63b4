package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionsRestartIT {
    private static final Color OUTLINE = new Color(0xFFC800);
    private static final Point MIDDLE = Screen.at(Screen.whole(), 0.5, 0.5);
    private static final Point FIRST_SWATCH = new Point(1031, 531);
    private static final Point FROM = Screen.at(Screen.whole(), 0.3, 0.4);
    private static final Point TO = Screen.at(Screen.whole(), 0.45, 0.55);

    @Test
    void aRegionDrawnWithTheMouseIsInPlaceAfterARestart(@TempDir Path scratch) throws Exception {
        byte[] picture = Fixtures.quartered(Color.BLUE, Color.BLUE);
        Path file = Files.write(scratch.resolve("a.png"), picture);
        Launcher launcher = new Launcher(scratch);
        Screen screen = new Screen();
        try {
            Process first = launcher.start("a.png");
            screen.awaitColour(Color.BLUE, MIDDLE);
            screen.press("B");
            screen.awaitColour(OUTLINE, FIRST_SWATCH);
            assertThat(sidesShowing(screen)).isZero();
            screen.drag(FROM, TO);
            screen.press("ESCAPE", "ESCAPE");
            Eventually.equal(4L, () -> sidesShowing(screen));
            screen.press("shift T");
            screen.drag(new Point(FROM.x + 20, FROM.y + 20), new Point(TO.x - 20, TO.y - 20));
            Eventually.holds(
                    "the words show",
                    () -> IntStream.range(FROM.x + 20, TO.x - 20)
                            .anyMatch(x -> OUTLINE.equals(screen.colourAt(new Point(x, (FROM.y + TO.y) / 2)))));
            screen.type("last words");
            screen.press("ctrl Q");
            assertThat(first.waitFor()).isZero();
            assertThat(launcher.log()).doesNotContain("SEVERE", "WARNING");
            Eventually.equal(0L, () -> sidesShowing(screen));

            launcher.start("a.png");
            Eventually.equal(4L, () -> sidesShowing(screen));
            assertThat(launcher.run("search", "last words").out()).contains("a.png");
            assertThat(file).hasBinaryContent(picture);
        } finally {
            launcher.killAll();
        }
    }

    /** How many of the rectangle's sides are within two pixels of where the mouse drew them. */
    private static long sidesShowing(Screen screen) {
        int x = FROM.x + (TO.x - FROM.x) / 4;
        int y = FROM.y + (TO.y - FROM.y) / 4;
        return Stream.of(new Point(x, FROM.y), new Point(x, TO.y), new Point(FROM.x, y), new Point(TO.x, y))
                .filter(side -> IntStream.rangeClosed(-2, 2)
                        .anyMatch(off -> OUTLINE.equals(screen.colourAt(new Point(side.x + off, side.y + off)))))
                .count();
    }
}
