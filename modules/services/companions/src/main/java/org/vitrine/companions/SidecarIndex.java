package org.vitrine.companions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which of the names in one folder are sidecars of which others. */
public final class SidecarIndex {
    private final Map<SidecarKind, Map<String, List<String>>> sidecarsByStem = new EnumMap<>(SidecarKind.class);
    private final Map<String, List<String>> othersByBaseName = new HashMap<>();
    private final Map<String, List<String>> othersByTakeoutStart = new HashMap<>();
    private final Predicate<String> isShortClip;

    public SidecarIndex(Collection<String> names) {
        this(names, video -> true);
    }

    /** @param isShortClip asked about a video that is named like a photo's clip, since a film may be so by chance */
    public SidecarIndex(Collection<String> names, Predicate<String> isShortClip) {
        this.isShortClip = isShortClip;
        for (String name : names) {
            for (SidecarKind kind : SidecarKind.values()) {
                kind.stemOf(name)
                        .ifPresent(stem ->
                                add(sidecarsByStem.computeIfAbsent(kind, first -> new HashMap<>()), stem, name));
            }
            if (!SidecarKind.isSidecar(name)) {
                add(othersByBaseName, BaseName.of(name), name);
                add(othersByTakeoutStart, TakeoutNames.sharedStart(name), name);
            }
        }
    }

    /** All that goes with a file that is no sidecar itself: those of each kind, and those of its clip. */
    public List<SidecarName> of(String owner) {
        List<SidecarName> found = new ArrayList<>();
        for (SidecarKind kind : SidecarKind.values()) {
            found.addAll(of(owner, kind));
        }
        for (SidecarName clip : of(owner, SidecarKind.LIVE_CLIP)) {
            for (SidecarName its : of(clip.name())) {
                if (found.stream().noneMatch(known -> known.name().equals(its.name()))) {
                    found.add(new SidecarName(
                            SidecarKind.LIVE_CLIP,
                            its.name(),
                            owner,
                            clip.suffix() + its.suffix(),
                            true,
                            clip.owners()));
                }
            }
        }
        return found;
    }

    /** A file's sidecars of one kind, its very own first. */
    public List<SidecarName> of(String owner, SidecarKind kind) {
        Map<String, List<String>> byStem = sidecarsByStem.get(kind);
        if (byStem == null) {
            return List.of();
        }
        List<SidecarName> found = new ArrayList<>();
        for (SidecarStem stem : kind.stemsFor(owner, true)) {
            for (String name : byStem.getOrDefault(stem.text(), List.of())) {
                if (kind != SidecarKind.LIVE_CLIP || isShortClip.test(name)) {
                    String suffix = stem.infix() + name.substring(stem.text().length());
                    found.add(new SidecarName(kind, name, owner, suffix, stem.byBaseName(), owners(kind, stem, owner)));
                }
            }
        }
        return found;
    }

    /** Whether a sidecar with this file's base name would describe another file too. */
    public boolean hasNamesake(String name) {
        return othersByBaseName.getOrDefault(BaseName.of(name), List.of()).size() > 1;
    }

    /** A clip does not count, since it goes where its photo goes. */
    private List<String> owners(SidecarKind kind, SidecarStem stem, String known) {
        List<String> candidates = kind == SidecarKind.TAKEOUT
                ? othersByTakeoutStart.getOrDefault(TakeoutNames.sharedStart(known), List.of())
                : othersByBaseName.getOrDefault(stem.text(), List.of());
        Stream<String> others = candidates.stream()
                .filter(other -> !other.equals(known) && !isClipOfAPhoto(other))
                .filter(other -> kind.stemsFor(other, true).stream()
                        .anyMatch(its -> its.text().equals(stem.text())));
        // "a.jpg.xmp" is by base name for "a.jpg.png", and still describes "a.jpg".
        Stream<String> named = kind == SidecarKind.XMP ? Stream.of(known, stem.text()) : Stream.of(known);
        return Stream.concat(named, others).distinct().toList();
    }

    private boolean isClipOfAPhoto(String name) {
        return SidecarKind.LIVE_CLIP.stemOf(name).isPresent()
                && othersByBaseName.getOrDefault(BaseName.of(name), List.of()).stream()
                        .anyMatch(photo ->
                                !SidecarKind.LIVE_CLIP.stemsFor(photo, true).isEmpty())
                && isShortClip.test(name);
    }

    private static void add(Map<String, List<String>> groups, String key, String name) {
        groups.computeIfAbsent(key, first -> new ArrayList<>(2)).add(name);
    }
}
