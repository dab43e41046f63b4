package org.vitrine.source.spi;

/** An ability of a page: the side to which its book goes on. Without one, that is the right. */
public enum ReadingDirection {
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
}
