package org.vitrine.library.index;

/** A number that every picture has. 0 is unknown, unless it says otherwise. */
public enum Column {
    // These six hold the id of a Label. Every picture has a type.
    FOLDER,
    TYPE,
    CAMERA,
    LENS,
    PLACE,
    MARKS,

    /** The days since 1970 by its clock, or {@link #NO_DAY}. */
    DAY,
    SECOND_OF_DAY,

    /** Of its clock from UTC, in seconds; that of the user's zone unless {@link #OFFSET_STATED}. */
    OFFSET,
    FLAGS,
    ISO,
    WIDTH,
    HEIGHT,

    /** In {@link Mercator}'s square, whose side is 2^{@link #POSITION_BITS}; only if {@link #POSITIONED}. */
    X,
    Y;

    public static final int NO_DAY = Integer.MIN_VALUE;
    public static final int POSITION_BITS = 30;

    public static final int VIDEO = 1;
    public static final int POSITIONED = 2;
    public static final int CLOCK_STATED = 4;
    public static final int OFFSET_STATED = 8;

    /** Such a picture is found only if it is marked. */
    public static final int UNREADABLE = 16;
}
