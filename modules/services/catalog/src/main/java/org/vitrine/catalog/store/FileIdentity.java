package org.vitrine.catalog.store;

/**
 * How to know a file again. Each part is empty if unknown.
 *
 * @param version the entry's version when the rest was taken
 * @param identity the file system's name for the file, or for the archive around it, which a copy does not share
 * @param fingerprint of the content
 */
record FileIdentity(String version, String identity, String fingerprint) {
    static final FileIdentity NONE = new FileIdentity("", "", "");
}
