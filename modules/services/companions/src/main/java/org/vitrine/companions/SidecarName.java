package org.vitrine.companions;

import java.util.List;

/**
 * The name of a sidecar that a file has.
 *
 * @param owner the name of that file
 * @param suffix what follows the owner's name or base name after a rename, such as ".XMP"
 * @param byBaseName whether it is named like "a.xmp", not like "a.jpg.xmp"
 * @param owners the names of all files that it describes: "a.xmp" can serve both "a.nef" and "a.jpg"
 */
public record SidecarName(
        SidecarKind kind, String name, String owner, String suffix, boolean byBaseName, List<String> owners) {
    /** Its name once its owner has another, formed in the same way as now. */
    public String following(String newOwner) {
        return newOwner.equals(owner) ? name : (byBaseName ? BaseName.of(newOwner) : newOwner) + suffix;
    }

    /** The name to fall back on where that one is taken. Only XMP has a second, which no other file can claim. */
    public String followingOnly(String newOwner) {
        return kind == SidecarKind.XMP ? newOwner + suffix : following(newOwner);
    }
}
