package org.vitrine.widgets;

import java.awt.FontMetrics;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps users' text from being taken as markup. For any thread. */
public final class PlainText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private PlainText() {}

    /** The text, safe for a label, a button, a tab or a tool tip, where Swing would render it as HTML. */
    public static String of(String text) {
        return text.regionMatches(true, 0, "<html", 0, 5) ? "\u200B" + text : text;
    }

    /** The text without case and accents, for matching what a user types. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The text as part of an HTML label. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** The text, cut in the middle to fit a width: the end of a name is often what tells it from the next. */
    public static String fitted(String text, FontMetrics metrics, int width) {
        String fitted = text;
        int length = text.codePointCount(0, text.length());
        for (int kept = Math.min(length - 1, width / 2); kept > 1 && metrics.stringWidth(fitted) > width; kept--) {
            fitted = text.substring(0, text.offsetByCodePoints(0, (kept + 1) / 2)) + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), -(kept / 2)));
        }
        return fitted;
    }
}
