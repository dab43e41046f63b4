package org.vitrine.widgets;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Paints words in as many centred lines as an area holds, and cuts the last to fit. */
final class CentredText {
    private CentredText() {}

    static void paint(Graphics2D g, String text, Rectangle area) {
        FontMetrics metrics = g.getFontMetrics();
        Deque<String> words = new ArrayDeque<>(List.of(text.split(" ", -1)));
        int lines = area.height / metrics.getHeight();
        for (int number = 0; number < lines && !words.isEmpty(); number++) {
            StringBuilder line = new StringBuilder(words.remove());
            while (!words.isEmpty()
                    && (number == lines - 1 || metrics.stringWidth(line + " " + words.peek()) <= area.width)) {
                line.append(' ').append(words.remove());
            }
            String fitted = PlainText.fitted(line.toString(), metrics, area.width);
            g.drawString(
                    fitted,
                    area.x + (area.width - metrics.stringWidth(fitted)) / 2,
                    area.y + number * metrics.getHeight() + metrics.getAscent());
        }
    }
}
