package org.vitrine.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;

/**
 * An XMP file beside an image.
 *
 * @param owners the names of the files that it describes: "a.xmp" can serve both "a.raw" and "a.jpg"
 * @param byStem whether it is named like "a.xmp", not like "a.jpg.xmp"
 */
record Sidecar(Entry entry, List<String> owners, boolean byStem) {
    static final String EXTENSION = ".xmp";

    static boolean isSidecar(String name) {
        return name.length() > EXTENSION.length()
                && name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** For a local one. */
    Path path() {
        return LocalPaths.of(entry);
    }

    /** Its place beside an owner's new place, named in the same way as now. */
    Path beside(Path owner) {
        String name = LocalPaths.name(owner);
        return owner.resolveSibling((byStem ? FileNameRules.stem(name) : name) + extension());
    }

    /** The place that no other image can lay claim to. */
    Path besideOnly(Path owner) {
        return owner.resolveSibling(LocalPaths.name(owner) + extension());
    }

    /** Whether a local one has an owner beside it, apart from these. */
    boolean servesOthersThan(Collection<Path> leaving) {
        return owners.stream()
                .map(path()::resolveSibling)
                .anyMatch(owner -> !leaving.contains(owner) && LocalPaths.exists(owner) && !LocalPaths.isFolder(owner));
    }

    private String extension() {
        return entry.name().substring(entry.name().length() - EXTENSION.length());
    }
}
