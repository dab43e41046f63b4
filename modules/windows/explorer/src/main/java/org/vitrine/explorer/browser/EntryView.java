package org.vitrine.explorer.browser;

import java.awt.Point;
import java.awt.Rectangle;

/** A component that shows the rows, one way or another. */
interface EntryView {

    /** The row under a point, or -1. */
    int rowAt(Point point);

    /** The first row in sight, or -1. */
    int firstVisibleRow();

    Rectangle boundsOf(int row);
}
