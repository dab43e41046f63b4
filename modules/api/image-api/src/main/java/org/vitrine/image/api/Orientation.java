package org.vitrine.image.api;

/** What turns stored pixels upright, in the order of the EXIF values 1 to 8. Rotations are clockwise. */
public enum Orientation {
    UPRIGHT,
    MIRROR_HORIZONTALLY,
    ROTATE_180,
    MIRROR_VERTICALLY,
    TRANSPOSE,
    ROTATE_90,
    TRANSVERSE,
    ROTATE_270;

    /** An invalid value counts as upright. */
    public static Orientation ofExif(int value) {
        return value >= 1 && value <= 8 ? values()[value - 1] : UPRIGHT;
    }

    public boolean swapsSides() {
        return compareTo(TRANSPOSE) >= 0;
    }

    /** Turns a stored size into the upright one, or back. */
    public Size apply(Size size) {
        return swapsSides() ? new Size(/* width= */ size.height(), /* height= */ size.width()) : size;
    }
}
