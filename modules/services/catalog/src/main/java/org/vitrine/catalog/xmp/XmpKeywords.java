package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.marks.api.TagPaths;

/**
 * The tags in one packet. Lightroom and darktable keep paths in one list and digiKam in another, and all repeat their
 * levels in the flat list of subjects.
 */
record XmpKeywords(XMPMeta packet) {
    private static final String DARKTABLE_BOOKKEEPING = "darktable";

    /** By Lightroom's list, with digiKam's paths for the subjects that it does not explain. */
    Optional<List<String>> readStandard() throws XMPException {
        List<String> paths = new ArrayList<>(lightroom().texts());
        List<String> unexplained = subjectsBesides(paths);
        digikamPaths().stream()
                .filter(path -> unexplained.contains(TagPaths.leaf(path)))
                .forEach(paths::add);
        boolean stated = lightroom().exists()
                || !unexplained.isEmpty()
                || (subject().exists() && digikamPaths().isEmpty());
        return stated ? Optional.of(tagsOf(paths)) : Optional.empty();
    }

    Optional<List<String>> readDigikam() throws XMPException {
        return digikam().exists() ? Optional.of(tagsOf(digikamPaths())) : Optional.empty();
    }

    /** Each program prefers its own list, so all are made to agree. */
    void write(List<String> tags) throws XMPException {
        List<String> paths = Stream.concat(
                        tags.stream(), lightroom().texts().stream().filter(XmpKeywords::isBookkeeping))
                .distinct()
                .toList();
        Set<String> levels = levelsOf(paths);
        subject()
                .setTexts(Stream.concat(
                                TagPaths.leaves(tags).stream(),
                                subject().texts().stream().filter(old -> isOuterLevel(old, levels, tags)))
                        .distinct()
                        .toList());
        boolean nested = tags.stream().anyMatch(tag -> TagPaths.levels(tag).size() > 1);
        if (nested || lightroom().exists()) {
            lightroom().setTexts(paths);
        }
        if (nested || digikam().exists()) {
            digikam()
                    .setSequence(tags.stream()
                            .map(tag -> String.join("/", TagPaths.levels(tag)))
                            .toList());
        }
    }

    /** The subjects, or else the last level of each path. */
    Optional<List<String>> readFlat() throws XMPException {
        List<String> tags = subject().texts();
        tags = tags.isEmpty() ? endsOf(lightroom().texts(), '|') : tags;
        tags = tags.isEmpty() ? endsOf(digikam().texts(), '/') : tags;
        return tags.isEmpty() && !subject().exists() ? Optional.empty() : Optional.of(tags);
    }

    private static List<String> endsOf(List<String> paths, char separator) {
        return paths.stream()
                .map(path -> path.substring(path.lastIndexOf(separator) + 1))
                .toList();
    }

    /** Whether another program listed it as an ancestor, or as a level of its bookkeeping. */
    private static boolean isOuterLevel(String subject, Set<String> levels, List<String> tags) {
        return levels.contains(folded(subject))
                && TagPaths.leaves(tags).stream().noneMatch(subject::equalsIgnoreCase);
    }

    private List<String> tagsOf(List<String> paths) throws XMPException {
        List<String> explained = new ArrayList<>(paths);
        lightroom().texts().stream().filter(XmpKeywords::isBookkeeping).forEach(explained::add);
        return Stream.concat(paths.stream(), subjectsBesides(explained).stream())
                .filter(tag -> !isBookkeeping(tag))
                .toList();
    }

    private List<String> subjectsBesides(List<String> paths) throws XMPException {
        Set<String> levels = levelsOf(paths);
        return subject().texts().stream()
                .filter(subject -> !levels.contains(folded(subject)))
                .toList();
    }

    /** A slash can also be part of a name, which the other lists then show. */
    private List<String> digikamPaths() throws XMPException {
        List<String> spelledOut = new ArrayList<>(lightroom().texts());
        spelledOut.addAll(subject().texts());
        return digikam().texts().stream()
                .map(path -> spelledOut.stream()
                        .filter(other -> other.replace('|', '/').equals(path))
                        .findFirst()
                        .orElse(path.replace('/', '|')))
                .toList();
    }

    private static boolean isBookkeeping(String tag) {
        return TagPaths.isBeneath(tag, DARKTABLE_BOOKKEEPING);
    }

    private static Set<String> levelsOf(Collection<String> paths) {
        return paths.stream()
                .flatMap(path -> TagPaths.levels(path).stream())
                .map(XmpKeywords::folded)
                .collect(Collectors.toSet());
    }

    private static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private XmpPropertyPath subject() {
        return new XmpPropertyPath(packet, XmpNamespace.DUBLIN_CORE, "subject");
    }

    private XmpPropertyPath lightroom() {
        return new XmpPropertyPath(packet, XmpNamespace.LIGHTROOM, "hierarchicalSubject");
    }

    private XmpPropertyPath digikam() {
        return new XmpPropertyPath(packet, XmpNamespace.DIGIKAM, "TagsList");
    }
}
