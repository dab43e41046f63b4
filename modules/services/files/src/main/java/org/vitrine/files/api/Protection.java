package org.vitrine.files.api;

import java.util.List;

/**
 * What may not be trashed, deleted or replaced.
 *
 * @param patterns names with {@code *} and {@code ?}, such as {@code *.pdf}, in any letter case
 */
public record Protection(boolean favourites, List<String> patterns) {
    public static final Protection DEFAULT = new Protection(true, List.of());

    public Protection {
        patterns = patterns.stream()
                .map(String::strip)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
    }
}
