package org.vitrine.companions;

/**
 * A name that a file's sidecar may have, without its extension.
 *
 * @param byBaseName whether it comes from the owner's base name, not from its whole name
 * @param infix what stands between that and the extension once the owner is renamed
 */
record SidecarStem(String text, boolean byBaseName, String infix) {
    static SidecarStem wholeNameOf(String owner) {
        return new SidecarStem(owner, false, "");
    }

    static SidecarStem baseNameOf(String owner) {
        return new SidecarStem(BaseName.of(owner), true, "");
    }
}
