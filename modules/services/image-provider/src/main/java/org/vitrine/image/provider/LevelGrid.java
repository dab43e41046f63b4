package org.vitrine.image.provider;

import org.vitrine.image.api.Size;

/**
 * Where the pixels of one level lie on the stored page.
 *
 * @param scaleX how many full-resolution pixels one of them is wide
 * @param left where the first begins, in full-resolution pixels
 */
record LevelGrid(Size size, double scaleX, double scaleY, double left, double top) {

    /** A level that a file or a decoder made. Writers divide by a whole number and then round, up or down. */
    static LevelGrid of(Size full, Size level) {
        double ratio = full.width() >= full.height()
                ? (double) full.width() / level.width()
                : (double) full.height() / level.height();
        double powerOfTwo = Math.pow(2, Math.rint(Math.log(ratio) / Math.log(2)));
        for (double factor : new double[] {powerOfTwo, Math.rint(ratio)}) {
            if (Math.abs(full.width() / factor - level.width()) < 1
                    && Math.abs(full.height() / factor - level.height()) < 1) {
                return new LevelGrid(level, factor, factor, 0, 0);
            }
        }
        return new LevelGrid(
                level, (double) full.width() / level.width(), (double) full.height() / level.height(), 0, 0);
    }

    /** A window of the stored page in this level's pixels. */
    FractionalRectangle locate(FractionalRectangle window) {
        return new FractionalRectangle(
                (window.x() - left) / scaleX,
                (window.y() - top) / scaleY,
                window.width() / scaleX,
                window.height() / scaleY);
    }
}
