package org.vitrine.library.ui.grid;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;

/** Where cells lie when they fill rows of one width, and each section starts a new row under a heading. Immutable. */
final class SectionLayout {
    private final int[] firsts;
    private final int[] tops;
    private final int columns;
    private final Dimension cell;
    private final int heading;

    /**
     * @param firsts the index that each section starts with, and then the count of all cells
     * @param heading its height
     */
    SectionLayout(int[] firsts, int columns, Dimension cell, int heading) {
        this.firsts = firsts;
        this.columns = columns;
        this.cell = cell;
        this.heading = heading;
        tops = new int[firsts.length];
        for (int section = 0; section + 1 < firsts.length; section++) {
            int rows = (firsts[section + 1] - firsts[section] + columns - 1) / columns;
            tops[section + 1] =
                    (int) Math.min(Integer.MAX_VALUE / 2, (long) tops[section] + heading + (long) rows * cell.height);
        }
    }

    int count() {
        return firsts[firsts.length - 1];
    }

    int height() {
        return tops[tops.length - 1];
    }

    int topOf(int section) {
        return tops[section];
    }

    int sectionAt(int y) {
        return lastAtOrBelow(tops, y);
    }

    int sectionOf(int index) {
        return lastAtOrBelow(firsts, index);
    }

    Rectangle boundsOf(int index) {
        int section = sectionOf(index);
        int place = index - firsts[section];
        return new Rectangle(
                place % columns * cell.width,
                tops[section] + heading + place / columns * cell.height,
                cell.width,
                cell.height);
    }

    /** The cell at a point, or else the nearest in that row; a heading counts as the row under it. There must be cells. */
    int nearest(int x, int y) {
        int section = sectionAt(y);
        int last = firsts[section + 1] - 1 - firsts[section];
        int row = Math.min(last / columns, Math.max(0, y - tops[section] - heading) / cell.height);
        return firsts[section] + Math.min(last, row * columns + Math.max(0, Math.min(columns - 1, x / cell.width)));
    }

    int above(int index) {
        Rectangle bounds = boundsOf(index);
        int y = bounds.y - 1 - (index - firsts[sectionOf(index)] < columns ? heading : 0);
        return y < 0 ? index : nearest(bounds.x, y);
    }

    int below(int index) {
        Rectangle bounds = boundsOf(index);
        return nearest(bounds.x, bounds.y + bounds.height);
    }

    private static int lastAtOrBelow(int[] starts, int value) {
        int found = Arrays.binarySearch(starts, value);
        return Math.max(0, Math.min(starts.length - 2, found >= 0 ? found : -found - 2));
    }
}
