package org.vitrine.app;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.KeyStroke;

/** The real keyboard, mouse and pixels of the display. */
final class Screen {
    private static final int TOLERANCE = 24;
    private static final Map<String, Integer> MODIFIERS =
            Map.of("ctrl", KeyEvent.VK_CONTROL, "shift", KeyEvent.VK_SHIFT, "alt", KeyEvent.VK_ALT);

    private final Robot robot;

    Screen() throws AWTException {
        robot = new Robot();
        robot.setAutoDelay(12);
    }

    static Rectangle whole() {
        return new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    }

    /** A point of a rectangle, by shares of its width and height. */
    static Point at(Rectangle area, double across, double down) {
        return new Point(area.x + (int) (area.width * across), area.y + (int) (area.height * down));
    }

    /** @param keys such as "ctrl 1" or "PAGE_DOWN" */
    void press(String... keys) {
        for (String key : keys) {
            awaitFocus();
            List<Integer> codes = Stream.of(key.split(" "))
                    .map(part -> MODIFIERS.containsKey(part)
                            ? MODIFIERS.get(part)
                            : KeyStroke.getKeyStroke(part).getKeyCode())
                    .toList();
            codes.forEach(robot::keyPress);
            IntStream.range(0, codes.size()).forEach(i -> robot.keyRelease(codes.get(codes.size() - 1 - i)));
        }
    }

    void whileHolding(String key, Runnable check) {
        awaitFocus();
        int code = KeyStroke.getKeyStroke(key).getKeyCode();
        robot.keyPress(code);
        try {
            check.run();
        } finally {
            robot.keyRelease(code);
        }
    }

    void type(String lowerCase) {
        awaitFocus();
        lowerCase.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(code -> {
            robot.keyPress(code);
            robot.keyRelease(code);
        });
    }

    /**
     * Waits until the app in this JVM has dealt with all earlier input, and the window manager has given the keyboard to the
     * window that should have it. A key that is sent in between goes to the wrong window or to none.
     */
    private void awaitFocus() {
        if (Window.getWindows().length > 0) {
            robot.waitForIdle();
            Eventually.holds("the foremost window has the keyboard", Ui::isFocusSettled);
        }
    }

    void moveTo(Point point) {
        robot.mouseMove(point.x, point.y);
    }

    void click(Rectangle area) {
        drag(at(area, 0.5, 0.5));
    }

    /** Clicks until the main window has the keyboard. When several windows close at once, none may be given it. */
    void clickToActivate(Rectangle area) {
        Eventually.holds("the main window is active", () -> {
            if (!Ui.isFocusSettled()) {
                moveTo(at(area, 0.5, 0.5));
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
                robot.waitForIdle();
            }
            return Ui.isFocusSettled();
        });
    }

    void rightClick(Rectangle area) {
        awaitFocus();
        moveTo(at(area, 0.5, 0.5));
        robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
    }

    void doubleClick(Rectangle area) {
        click(area);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void drag(Point from, Point... through) {
        awaitFocus();
        // Coming from elsewhere, so that two clicks on one spot never count as a double click.
        robot.mouseMove(from.x + 8, from.y);
        moveTo(from);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        Point last = from;
        for (Point next : through) {
            for (int step = 1; step <= 10; step++) {
                robot.mouseMove(last.x + (next.x - last.x) * step / 10, last.y + (next.y - last.y) * step / 10);
            }
            last = next;
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    /** Keeps the pointer moving over the target until that is ready, since a drop that comes too early is dropped. */
    void dragAndDrop(Point from, Point to, BooleanSupplier targetIsReady) {
        awaitFocus();
        moveTo(from);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        try {
            Eventually.holds("the target takes the drag", () -> {
                robot.mouseMove(to.x + 4, to.y);
                moveTo(to);
                return targetIsReady.getAsBoolean();
            });
            robot.waitForIdle();
        } finally {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
    }

    void wheel(Point point, int notches) {
        moveTo(point);
        robot.mouseWheel(notches);
    }

    Color colourAt(Point point) {
        return robot.getPixelColor(point.x, point.y);
    }

    double shareOf(Color colour, Rectangle area) {
        int[] pixels = robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
        return IntStream.of(pixels).filter(pixel -> pixel == colour.getRGB()).count() / (double) pixels.length;
    }

    void awaitColour(Color expected, Point point) {
        Eventually.equal(expected, () -> {
            Color seen = colourAt(point);
            int distance = Math.abs(seen.getRed() - expected.getRed())
                    + Math.abs(seen.getGreen() - expected.getGreen())
                    + Math.abs(seen.getBlue() - expected.getBlue());
            return distance <= TOLERANCE ? expected : seen;
        });
    }

    void save(Path file) throws IOException {
        ImageIO.write(robot.createScreenCapture(whole()), "png", file.toFile());
    }
}
