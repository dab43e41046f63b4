package org.vitrine.explorer.model;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.vitrine.source.api.Locations;

/** The open locations, the current folder and the history. It outlasts a restart, apart from Back and Forward. */
public final class Navigation {
    private static final int MAX_RECENT = 10;
    private static final int MAX_HISTORY = 200;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final StoredPlaces stored;
    private final List<StoredFolder> opened;
    private final List<StoredFolder> recent;
    private final Deque<FolderTrail> back = new ArrayDeque<>();
    private final Deque<FolderTrail> forward = new ArrayDeque<>();
    private List<StoredFolder> offered = List.of();
    private List<StoredFolder> inLibrary = List.of();
    private @Nullable FolderTrail trail;

    public Navigation(Preferences preferences) {
        stored = new StoredPlaces(preferences);
        opened = stored.read("opened");
        recent = stored.read("recent");
        List<StoredFolder> last = stored.read("trail");
        trail = last.isEmpty() ? null : new FolderTrail(last);
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    public Optional<FolderTrail> trail() {
        return Optional.ofNullable(trail);
    }

    /** What the user opened, then what the sources offer, then the library's other folders. */
    public List<StoredFolder> roots() {
        return Stream.of(
                        opened.stream().filter(place -> !isOffered(place)),
                        offered.stream(),
                        inLibrary.stream().filter(place -> !isAmong(offered, place)))
                .flatMap(places -> places)
                .toList();
    }

    public boolean isInLibrary(StoredFolder root) {
        return isAmong(inLibrary, root);
    }

    public void setLibraryFolders(List<URI> locations) {
        List<StoredFolder> folders = locations.stream()
                .map(location -> Stream.concat(inLibrary.stream(), opened.stream())
                        .filter(known -> known.isAt(location))
                        .findFirst()
                        .orElse(StoredFolder.at(location)))
                .toList();
        if (!folders.equals(inLibrary)) {
            inLibrary = folders;
            changed();
        }
    }

    public List<StoredFolder> recent() {
        return List.copyOf(recent);
    }

    public void offer(List<StoredFolder> places) {
        offered = List.copyOf(places);
        changed();
    }

    public void remember(StoredFolder place) {
        recent.removeIf(old -> old.isAt(place.location()));
        recent.add(0, place);
        recent.subList(Math.min(MAX_RECENT, recent.size()), recent.size()).clear();
        changed();
    }

    public void forgetRecent() {
        recent.clear();
        changed();
    }

    public void go(FolderTrail target) {
        if (trail != null && !trail.locations().equals(target.locations())) {
            back.push(trail);
            forward.clear();
            if (back.size() > MAX_HISTORY) {
                back.removeLast();
            }
        }
        arrive(target);
    }

    /** Goes to a folder: under an open location that holds it, or else as a new one. */
    public void goBeneathOpened(StoredFolder folder) {
        Deque<StoredFolder> way = new ArrayDeque<>(List.of(folder));
        for (Optional<URI> at = Optional.of(folder.location()); at.isPresent(); at = Locations.parent(at.get())) {
            URI location = at.get();
            Optional<StoredFolder> root =
                    opened.stream().filter(place -> place.isAt(location)).findFirst();
            if (!folder.isAt(location)) {
                way.push(root.orElse(StoredFolder.at(location)));
            }
            if (root.isPresent()) {
                go(new FolderTrail(List.copyOf(way)));
                return;
            }
        }
        go(FolderTrail.of(folder));
    }

    /** Gives the current folder the name and icon that reading it has shown, unless its parent has a title for it. */
    void identify(StoredFolder place) {
        if (trail != null
                && (trail.places().size() == 1
                        || trail.end()
                                .name()
                                .equals(StoredFolder.at(place.location()).name()))
                && trail.end().isAt(place.location())
                && !isOffered(place)
                && !trail.end().equals(place)) {
            arrive(trail.endingIn(place));
        }
    }

    public boolean canGoBack() {
        return !back.isEmpty();
    }

    public void goBack() {
        step(back, forward);
    }

    public boolean canGoForward() {
        return !forward.isEmpty();
    }

    public void goForward() {
        step(forward, back);
    }

    public boolean canGoUp() {
        return above().isPresent();
    }

    /** Going up from an open location makes its parent the open location. */
    public void goUp() {
        above().ifPresent(target -> {
            if (trail != null && trail.places().size() == 1) {
                opened.remove(trail.root());
            }
            go(target);
        });
    }

    public boolean canClose(StoredFolder root) {
        return !isOffered(root) && opened.stream().anyMatch(place -> place.isAt(root.location()));
    }

    public void close(StoredFolder root) {
        Predicate<FolderTrail> beneath = way -> way.root().isAt(root.location());
        opened.removeIf(place -> place.isAt(root.location()));
        back.removeIf(beneath);
        forward.removeIf(beneath);
        if (trail != null && beneath.test(trail)) {
            trail = !back.isEmpty() ? back.pop() : opened.isEmpty() ? null : FolderTrail.of(opened.get(0));
        }
        if (trail != null) {
            arrive(trail);
        } else {
            changed();
        }
    }

    /** Lets go of a folder that has been removed, or follows one that has been moved or renamed. */
    public void leave(URI gone, Optional<URI> movedTo) {
        int depth = trail == null ? -1 : trail.locations().indexOf(gone);
        if (trail != null && depth > 0) {
            FolderTrail above = trail.first(depth);
            arrive(movedTo.filter(to ->
                            Locations.parent(to).equals(Optional.of(above.end().location())))
                    .map(StoredFolder::at)
                    .map(above::down)
                    .orElse(above));
        } else if (depth == 0) {
            movedTo.map(StoredFolder::at).map(FolderTrail::of).ifPresent(this::arrive);
        }
        opened.stream().filter(place -> place.isAt(gone)).findFirst().ifPresent(this::close);
    }

    private Optional<FolderTrail> above() {
        if (trail != null && trail.places().size() > 1) {
            return Optional.of(trail.first(trail.places().size() - 1));
        }
        return trail().flatMap(way -> Locations.parent(way.root().location()))
                .map(StoredFolder::at)
                .map(FolderTrail::of);
    }

    private void step(Deque<FolderTrail> from, Deque<FolderTrail> to) {
        if (!from.isEmpty()) {
            trail().ifPresent(to::push);
            arrive(from.pop());
        }
    }

    private void arrive(FolderTrail target) {
        trail = target;
        StoredFolder root = target.root();
        opened.replaceAll(place -> place.isAt(root.location()) ? root : place);
        if (!isOffered(root) && !opened.contains(root)) {
            opened.add(root);
        }
        changed();
    }

    private boolean isOffered(StoredFolder place) {
        return isAmong(offered, place) || isAmong(inLibrary, place);
    }

    private static boolean isAmong(List<StoredFolder> places, StoredFolder place) {
        return places.stream().anyMatch(other -> other.isAt(place.location()));
    }

    private void changed() {
        stored.write("opened", opened);
        stored.write("recent", recent);
        stored.write("trail", trail == null ? List.of() : trail.places());
        changes.fireChange();
    }
}
