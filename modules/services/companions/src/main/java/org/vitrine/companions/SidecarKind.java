package org.vitrine.companions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How each kind of sidecar is named: a prefix that comes from its owner's name, then a suffix in any letter case. */
public enum SidecarKind {
    /** "a.jpg.xmp", or "a.xmp", which "a.jpg" and "a.nef" share. */
    XMP(".xmp", Prefix.WHOLE_NAME, Prefix.BASE_NAME);

    private enum Prefix {
        WHOLE_NAME,
        BASE_NAME
    }

    private final String suffix;

    @SuppressWarnings("ImmutableEnumChecker") // The list is a copy that cannot change.
    private final List<Prefix> prefixes;

    /** @param prefixes the one that wins first */
    SidecarKind(String suffix, Prefix... prefixes) {
        this.suffix = suffix;
        this.prefixes = List.of(prefixes);
    }

    /** Whether a file is named like a sidecar of any kind. */
    public static boolean isSidecar(String name) {
        for (SidecarKind kind : values()) {
            if (kind.prefixOf(name).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The name for a new sidecar, to which no other file can lay claim. */
    public String ownName(String owner) {
        return owner + suffix;
    }

    /**
     * The names of a file's sidecars, the one that wins first. Unlike {@link SidecarIndex} this needs no listing, and so
     * tries the suffix only in small letters and in capitals.
     */
    public List<String> probe(String owner, Predicate<String> exists) {
        return prefixesFor(owner).stream()
                .flatMap(prefix -> Stream.of(prefix + suffix, prefix + suffix.toUpperCase(Locale.ROOT))
                        .filter(exists)
                        .limit(1))
                .toList();
    }

    List<String> prefixesFor(String owner) {
        return prefixes.stream()
                .map(prefix -> prefix == Prefix.BASE_NAME ? BaseName.of(owner) : owner)
                .distinct()
                .toList();
    }

    /** Empty unless this is the name of a sidecar of this kind. */
    Optional<String> prefixOf(String name) {
        int length = name.length() - suffix.length();
        return length > 0 && name.regionMatches(true, length, suffix, 0, suffix.length())
                ? Optional.of(name.substring(0, length))
                : Optional.empty();
    }
}
