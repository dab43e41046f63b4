package org.vitrine.decoder.builtin.samples;

/** What the sample after the colours is. */
public enum Alpha {
    NONE,
    STRAIGHT,
    PREMULTIPLIED;

    public boolean isPresent() {
        return this != NONE;
    }
}
