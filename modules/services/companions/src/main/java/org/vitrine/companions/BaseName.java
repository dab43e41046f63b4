package org.vitrine.companions;

/** A file's name without its extension, which is what an image and its companions have in common. */
public final class BaseName {
    /** With its dot. A longer ending is a part of the name, as in "Mr. Smith at the seaside". */
    private static final int LONGEST_EXTENSION = 16;

    private BaseName() {}

    public static String of(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && name.length() - dot <= LONGEST_EXTENSION ? name.substring(0, dot) : name;
    }
}
