package org.vitrine.companions;

import java.util.List;

/**
 * The name of a sidecar that a file has.
 *
 * @param suffix as it is spelled, such as ".XMP"
 * @param byBaseName whether it is named like "a.xmp", not like "a.jpg.xmp"
 * @param owners the names of the files that it may describe: "a.xmp" can serve both "a.nef" and "a.jpg"
 */
public record SidecarName(String prefix, String suffix, boolean byBaseName, List<String> owners) {
    public String name() {
        return prefix + suffix;
    }

    /** Its name once its owner has another, formed in the same way as now. */
    public String following(String owner) {
        return (byBaseName ? BaseName.of(owner) : owner) + suffix;
    }

    /** The name beside an owner to which no other file can lay claim. */
    public String followingOnly(String owner) {
        return owner + suffix;
    }
}
