package org.vitrine.catalog.store;

import java.util.Optional;

/**
 * How to know a file again. Each part is empty if unknown.
 *
 * @param version the entry's version when the rest was taken
 * @param identity the file system's name for the file, or for the archive around it, which a copy does not share
 * @param fingerprint of the content
 * @param picture the fingerprint of the content that was last decoded, a space, and the last {@link PictureSignature}
 */
record FileIdentity(String version, String identity, String fingerprint, String picture) {
    static final FileIdentity NONE = new FileIdentity("", "", "", "");

    Optional<PictureSignature> signature() {
        return PictureSignature.fromText(picture.substring(picture.indexOf(' ') + 1));
    }

    boolean lacksFingerprint() {
        return fingerprint.isEmpty() && !version.isEmpty();
    }

    boolean lacksSignature() {
        return !fingerprint.isEmpty() && !version.isEmpty() && !picture.startsWith(fingerprint);
    }

    /** For a new version of the same picture, whose signature serves until another is taken. */
    FileIdentity changedTo(String newVersion, String newIdentity) {
        return new FileIdentity(newVersion, newIdentity, "", picture);
    }

    /** For the same content in another file. */
    FileIdentity ofACopy() {
        return new FileIdentity("", "", fingerprint, picture);
    }

    FileIdentity withFingerprint(String newFingerprint) {
        return new FileIdentity(version, identity, newFingerprint, picture);
    }

    /** Content that cannot be decoded leaves the earlier signature, and is not tried again. */
    FileIdentity withSignature(Optional<PictureSignature> taken) {
        String text = taken.or(this::signature).map(PictureSignature::toText).orElse("");
        return new FileIdentity(version, identity, fingerprint, fingerprint + " " + text);
    }
}
