package org.vitrine.files.api;

/**
 * An operation in the journal.
 *
 * @param number its place there, which is given out again once it is undone
 * @param id what no other operation has; empty for one from a release that gave none
 * @param title such as "Move 3 items"
 */
public record RecordedOperation(long number, String id, String title) {}
