package org.vitrine.companions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How each kind of sidecar is named: a stem that comes from its owner's name, then an extension in any letter case. */
public enum SidecarKind {
    /** "a.jpg.xmp", or "a.xmp", which "a.jpg" and "a.nef" share. */
    XMP(".xmp"),
    /** The edits that Apple's Photos made: "a.aae". */
    APPLE_EDITS(".aae"),
    /** The clip of a Live Photo: "a.mov" beside "a.heic" or "a.jpg". Google Takeout names it "a.mp4", and iCloud "a_HEVC.mov". */
    LIVE_CLIP(".mov", ".mp4"),
    /** Google Takeout's "a.jpg.json" or "a.jpg.supplemental-metadata.json", also cut short or numbered. */
    TAKEOUT(".json");

    private static final String ICLOUD_CLIP = "_HEVC";
    private static final Set<String> LIVE_PHOTO_EXTENSIONS = Set.of(".heic", ".heif", ".jpg", ".jpeg");

    @SuppressWarnings("ImmutableEnumChecker") // The list is a copy that cannot change.
    private final List<String> extensions;

    SidecarKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Whether a file is of a type that only describes others, and so has no sidecars itself. A clip is not. */
    public static boolean isSidecar(String name) {
        for (SidecarKind kind : values()) {
            if (kind != LIVE_CLIP && kind.stemOf(name).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The name for a new XMP or Takeout sidecar, to which no other file can lay claim. */
    public String ownName(String owner) {
        return owner + extensions.get(0);
    }

    /**
     * The names of a file's sidecars, the one that wins first. Unlike {@link SidecarIndex} this needs no listing, and so
     * tries the extension only in small letters and in capitals, and Takeout's names only as Takeout cuts them.
     */
    public List<String> probe(String owner, Predicate<String> exists) {
        return stemsFor(owner, false).stream()
                .flatMap(stem -> extensions.stream()
                        .flatMap(extension -> spellings(extension)
                                .map(stem.text()::concat)
                                .filter(exists)
                                .limit(1)))
                .toList();
    }

    /** @param listed whether a listing is at hand, so that unlikely names cost nothing to try */
    List<SidecarStem> stemsFor(String owner, boolean listed) {
        String baseName = BaseName.of(owner);
        return switch (this) {
            case XMP ->
                baseName.equals(owner)
                        ? List.of(SidecarStem.wholeNameOf(owner))
                        : List.of(SidecarStem.wholeNameOf(owner), SidecarStem.baseNameOf(owner));
            case APPLE_EDITS -> List.of(SidecarStem.baseNameOf(owner));
            case LIVE_CLIP ->
                LIVE_PHOTO_EXTENSIONS.contains(
                                owner.substring(baseName.length()).toLowerCase(Locale.ROOT))
                        ? List.of(
                                SidecarStem.baseNameOf(owner),
                                new SidecarStem(baseName + ICLOUD_CLIP, true, ICLOUD_CLIP))
                        : List.of();
            case TAKEOUT -> TakeoutNames.stemsFor(owner, listed);
        };
    }

    /** Empty unless the name has an extension of this kind. */
    Optional<String> stemOf(String name) {
        for (String extension : extensions) {
            int length = name.length() - extension.length();
            if (length > 0 && name.regionMatches(true, length, extension, 0, extension.length())) {
                return Optional.of(name.substring(0, length));
            }
        }
        return Optional.empty();
    }

    private Stream<String> spellings(String extension) {
        return this == TAKEOUT ? Stream.of(extension) : Stream.of(extension, extension.toUpperCase(Locale.ROOT));
    }
}
