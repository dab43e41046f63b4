package org.vitrine.explorer.model;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.shell.api.EntryFilter;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;

/** Keeps the rows of the folder that the navigation points at, as its source and the user's settings change. */
@Messages("CurrentFolder.filter=The filter is not applied")
public final class CurrentFolder {
    private static final RequestProcessor ARRANGING = new RequestProcessor("Vitrine sorting", 4);

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Navigation navigation;
    private final ViewSettings settings;
    private final RowSelection selection;
    private final List<EntryFilter> filters = List.copyOf(Lookup.getDefault().lookupAll(EntryFilter.class));
    private final AtomicInteger arrangement = new AtomicInteger();
    private @Nullable Query query;
    private @Nullable LiveListing listing;
    private FolderContents contents = FolderContents.NONE;
    private ShownEntries rows = ShownEntries.NONE;
    private Order arrangedBy = Order.AS_LISTED;
    private final Set<URI> spreadBursts = new HashSet<>();
    private boolean arrangedInPairs;
    private boolean arrangedInStacks;
    private String filter = "";
    private @Nullable Entry opened;

    public CurrentFolder(Navigation navigation, ViewSettings settings, RowSelection selection) {
        this.navigation = navigation;
        this.settings = settings;
        this.selection = selection;
    }

    /** Begins to follow the navigation and the settings. */
    public void start() {
        navigation.onChange(this::follow);
        settings.onChange(this::follow);
        filters.forEach(other -> other.onChange(this::arrange));
        follow();
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    public ShownEntries rows() {
        return rows;
    }

    public Order order() {
        return location()
                .flatMap(settings::orderOf)
                .or(() -> contents.folder().map(Order::defaultFor))
                .orElse(Order.by(Attributes.NAME));
    }

    public void setOrder(Order order) {
        location().ifPresent(folder -> settings.setOrder(folder, order));
    }

    public String filter() {
        return filter;
    }

    public void setFilter(String text) {
        if (!text.equals(filter)) {
            filter = text;
            arrange();
        }
    }

    /** The filters that other modules add. */
    public List<EntryFilter> filters() {
        return filters;
    }

    public boolean isFiltered() {
        return !filter.isEmpty()
                || filters.stream().anyMatch(other -> other.rule().isPresent());
    }

    public void clearFilters() {
        setFilter("");
        filters.forEach(EntryFilter::clear);
    }

    public void reloadAttributes(Set<URI> locations) {
        if (listing != null) {
            listing.reloadAttributes(locations);
        }
    }

    /** Selects a file of this folder that the user opened, without waiting for the listing. */
    public void showOpened(Entry file) {
        // Whatever it is, the viewer is where it either shows or says why not.
        Entry image =
                file.isMedia() ? file : file.toBuilder().contentType("image/*").build();
        opened = image;
        spreadBursts.add(image.location());
        filter = "";
        if (rows.bursts().hides(image)) {
            show(ShownEntries.only(image));
        }
        selection.selectWhenListed(image.location());
        if (rows.rowOf(image.location()) < 0) {
            filters.forEach(EntryFilter::clear);
            arrangement.incrementAndGet();
            show(ShownEntries.only(image));
        }
        arrange();
    }

    /** Spreads out a stack, or stacks its photos again. */
    public void toggle(Bursts.Burst burst) {
        if (burst.spread()) {
            burst.photos().forEach(photo -> spreadBursts.remove(photo.location()));
            selection.selectWhenListed(burst.first());
        } else {
            burst.photos().forEach(photo -> spreadBursts.add(photo.location()));
        }
        arrange();
    }

    public void refresh() {
        if (listing == null) {
            return;
        }
        if (contents.entries().isEmpty()) {
            received(listing, FolderContents.LOADING);
            listing.start();
        } else {
            listing.refresh();
        }
    }

    public void stop() {
        if (listing != null) {
            listing.stop();
        }
    }

    private Optional<URI> location() {
        return navigation.trail().map(trail -> trail.end().location());
    }

    private void follow() {
        Query old = query;
        query = location().map(this::queryFor).orElse(null);
        if (Objects.equals(old, query)) {
            if (!order().equals(arrangedBy)
                    || settings.pairs().isOn() != arrangedInPairs
                    || settings.bursts().isOn() != arrangedInStacks) {
                arrange();
            }
            return;
        }
        if (listing != null) {
            listing.close();
            listing = null;
        }
        if (old == null || query == null || !old.location().equals(query.location())) {
            enter(old);
        }
        if (query != null) {
            Query started = query;
            AtomicReference<LiveListing> self = new AtomicReference<>();
            listing = new LiveListing(
                    started.location(),
                    started::listing,
                    started.attributes(),
                    update -> EventQueue.invokeLater(() -> received(Objects.requireNonNull(self.get()), update)));
            listing.loadOnlyIfAtHand(started.ifAtHand());
            self.set(listing);
            listing.start();
        }
    }

    private void enter(@Nullable Query left) {
        arrangement.incrementAndGet();
        contents = query == null ? FolderContents.NONE : FolderContents.LOADING;
        opened = null;
        spreadBursts.clear();
        filter = "";
        if (left != null) {
            // After Up or Back, the folder just left is the one to find again.
            selection.selectWhenListed(left.location());
        }
        selection.clear();
        show(query == null ? ShownEntries.NONE : ShownEntries.LOADING);
    }

    private Query queryFor(URI location) {
        Set<Attribute<?>> attributes = new HashSet<>(settings.details().isOn() ? settings.columns() : List.of());
        settings.orderOf(location).flatMap(Order::attribute).ifPresent(attributes::add);
        Set<Attribute<?>> ifAtHand = settings.bursts().isOn()
                ? Bursts.timeTaken().filter(attributes::add).stream().collect(Collectors.toSet())
                : Set.of();
        Attributes.basic().forEach(attributes::remove);
        return new Query(
                location,
                settings.hidden().isOn(),
                settings.otherFiles().isOn(),
                settings.subfolders().isOn(),
                Set.copyOf(attributes),
                ifAtHand);
    }

    private void received(LiveListing from, FolderContents update) {
        if (!from.equals(listing)) {
            return;
        }
        // An opened file that the listing lacks, or has stopped listing, is kept only while it is still there.
        if (!update.loading() && !contents.loading()) {
            opened = stillOpened(update);
        }
        contents = update;
        update.folder()
                .filter(folder -> !update.loading())
                .ifPresent(folder -> navigation.identify(StoredFolder.of(folder)));
        arrange();
    }

    private @Nullable Entry stillOpened(FolderContents update) {
        Entry file = opened;
        Predicate<FolderContents> lists = listed -> file != null
                && listed.entries().stream().anyMatch(entry -> entry.location().equals(file.location()));
        return lists.test(contents) && !lists.test(update) ? null : file;
    }

    private void arrange() {
        int ticket = arrangement.incrementAndGet();
        arrangedBy = order();
        boolean paired = settings.pairs().isOn();
        arrangedInPairs = paired;
        arrangedInStacks = settings.bursts().isOn();
        Set<URI> spread = Set.copyOf(spreadBursts);
        Optional<URI> lead = selection.lead().map(Entry::location);
        UnaryOperator<ShownEntries> stacking = arrangedInStacks ? all -> all.stacked(spread, lead) : all -> all;
        boolean deep = settings.subfolders().isOn();
        // By name, a deep listing stays folder by folder as it was walked, or chapters would interleave.
        boolean asWalked = deep
                && arrangedBy
                        .attribute()
                        .equals(contents.folder()
                                .flatMap(folder -> Order.defaultFor(folder).attribute()));
        Order order = asWalked ? Order.AS_LISTED.descending(arrangedBy.isDescending()) : arrangedBy;
        FolderContents source = contents;
        String words = filter;
        Entry file = opened;
        List<EntryFilter.Rule> rules =
                filters.stream().flatMap(other -> other.rule().stream()).toList();
        ARRANGING.execute(() -> {
            if (ticket == arrangement.get()) {
                ShownEntries arranged = stacking.apply(ShownEntries.arrange(
                        source, order, words, paired, entries -> narrow(entries, deep, rules), file));
                EventQueue.invokeLater(() -> {
                    if (ticket == arrangement.get()) {
                        show(arranged);
                    }
                });
            }
        });
    }

    private static List<Entry> narrow(List<Entry> entries, boolean deep, List<EntryFilter.Rule> rules) {
        List<Entry> kept =
                deep ? entries.stream().filter(entry -> !entry.isFolder()).toList() : entries;
        for (EntryFilter.Rule rule : rules) {
            try {
                kept = rule.keep(kept);
            } catch (IOException e) {
                StatusDisplayer.getDefault()
                        .setStatusText(
                                Problem.of(Bundle.CurrentFolder_filter(), e).message());
            }
        }
        return kept;
    }

    private void show(ShownEntries newRows) {
        rows = newRows;
        selection.setRows(newRows);
        changes.fireChange();
    }

    /** @param ifAtHand those of the attributes that are not worth a download or a password */
    private record Query(
            URI location,
            boolean hidden,
            boolean otherFiles,
            boolean deep,
            Set<Attribute<?>> attributes,
            Set<Attribute<?>> ifAtHand) {
        Listing listing(Entry folder) {
            Listing listing = Listing.of(folder).videos(true).hidden(hidden).otherFiles(otherFiles);
            return deep ? listing.recursive(true).sorted(Order.defaultFor(folder)) : listing;
        }
    }
}
