package org.vitrine.duplicates.ui;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.PairKind;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.duplicates.api.Group;
import org.vitrine.files.api.FileAbility;
import org.vitrine.source.api.Entry;

/** The groups of a search, which copies are chosen for the trash, and which have gone. Each group keeps a copy. */
final class DuplicateReview {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Set<Entry> chosen = new LinkedHashSet<>();
    private List<Group> groups = List.of();
    private Set<Entry> gone = Set.of();

    void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** The same object until the next search. */
    List<Group> groups() {
        return groups;
    }

    void setGroups(List<Group> found) {
        groups = found;
        gone = Set.of();
        chooseNone();
    }

    /** A group that has lost the last copy that was to stay has nothing chosen any more. */
    void setGone(Set<Entry> missing) {
        gone = missing;
        chosen.removeAll(gone);
        groups.stream()
                .filter(group -> kept(group).isEmpty())
                .forEach(group -> group.entries().forEach(chosen::remove));
        changes.fireChange();
    }

    boolean isGone(Entry copy) {
        return gone.contains(copy);
    }

    boolean isChosen(Entry copy) {
        return chosen.contains(copy);
    }

    List<Entry> chosen() {
        return List.copyOf(chosen);
    }

    static boolean canTrash(Entry copy) {
        return FileAbility.LOCAL.isOfferedBy(copy);
    }

    /** @return why the copy cannot be chosen, if so */
    @Messages({
        "DuplicateReview.readOnly=A copy in an archive or on the web cannot be trashed.",
        "DuplicateReview.gone=This copy has gone already.",
        "DuplicateReview.last=This is the last copy of its group, so it stays."
    })
    Optional<String> toggle(Group group, Entry copy) {
        if (!chosen.remove(copy)) {
            if (!canTrash(copy)) {
                return Optional.of(Bundle.DuplicateReview_readOnly());
            } else if (isGone(copy)) {
                return Optional.of(Bundle.DuplicateReview_gone());
            } else if (kept(group).size() == 1) {
                return Optional.of(Bundle.DuplicateReview_last());
            }
            chosen.add(copy);
        }
        changes.fireChange();
        return Optional.empty();
    }

    /** A RAW file looks like its JPEG but holds more, so it is chosen only as an exact copy of the one that stays. */
    void chooseAllButFirst() {
        chosen.clear();
        for (Group group : groups) {
            List<Copy> present = group.copies().stream()
                    .filter(copy -> !isGone(copy.entry()))
                    .toList();
            present.stream()
                    .skip(1)
                    .filter(copy -> copy.exact() || !PairKind.RAW.canAccompany(copy.entry()))
                    .map(Copy::entry)
                    .filter(DuplicateReview::canTrash)
                    .forEach(chosen::add);
        }
        changes.fireChange();
    }

    void chooseNone() {
        chosen.clear();
        changes.fireChange();
    }

    /** How many groups the chosen copies would leave with none on this computer. */
    long leftOnlyOnTheWeb() {
        return groups.stream()
                .filter(group -> group.entries().stream().anyMatch(chosen::contains))
                .filter(group -> kept(group).stream().allMatch(Entry::isRemote))
                .count();
    }

    private List<Entry> kept(Group group) {
        return group.entries().stream()
                .filter(copy -> !isChosen(copy) && !isGone(copy))
                .toList();
    }
}
