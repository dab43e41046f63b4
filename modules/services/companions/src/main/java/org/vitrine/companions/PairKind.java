package org.vitrine.companions;

import java.util.Set;
import java.util.function.Predicate;
import org.vitrine.containers.RawFormat;
import org.vitrine.source.api.Entry;

/** Which files of one folder and base name make a pair. The lead is the one that is shown, and stands for both. */
@SuppressWarnings("ImmutableEnumChecker") // Neither the sets nor the tests change.
public enum PairKind {
    RAW(Set.of("jpg", "jpeg"), RawFormat::isExtension);

    private final Set<String> leadExtensions;
    private final Predicate<String> isCompanionExtension;

    PairKind(Set<String> leadExtensions, Predicate<String> isCompanionExtension) {
        this.leadExtensions = leadExtensions;
        this.isCompanionExtension = isCompanionExtension;
    }

    boolean canLead(Entry file) {
        return leadExtensions.contains(file.extension());
    }

    /** Whether a file is of the type that a lead stands for, such as a RAW file. */
    public boolean canAccompany(Entry file) {
        return isCompanionExtension.test(file.extension());
    }
}
