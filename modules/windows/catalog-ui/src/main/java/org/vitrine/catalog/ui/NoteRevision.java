package org.vitrine.catalog.ui;

import java.util.List;

/**
 * What was typed into the note field. It replaces only what the field has shown, and goes below any other note.
 *
 * @param seen the texts that the field has held, the latest first
 */
record NoteRevision(List<String> seen, String typed) {

    String applyTo(String note) {
        return join(unseenPartOf(note), typed);
    }

    /** All of the note, nothing, or what stands above an earlier revision. */
    String unseenPartOf(String note) {
        if (seen.contains(note)) {
            return "";
        }
        return seen.stream()
                .filter(text -> !text.isEmpty() && note.endsWith("\n" + text))
                .findFirst()
                .map(text -> note.substring(0, note.length() - text.length() - 1))
                .orElse(note);
    }

    static String join(String above, String below) {
        return above.isEmpty() || below.isEmpty() ? above + below : above + "\n" + below;
    }
}
