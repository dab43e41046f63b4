package org.vitrine.explorer.model;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.companions.LiveClips;
import org.vitrine.companions.PairIndex;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Order;
import org.vitrine.widgets.PlainText;

/** A folder's entries as they are shown: filtered, sorted and indexed. Immutable, and built off the event thread. */
public final class ShownEntries {
    static final ShownEntries NONE =
            new ShownEntries(FolderContents.NONE, List.of(), PairIndex.NONE, LiveClips.NONE, Bursts.NONE);
    static final ShownEntries LOADING =
            new ShownEntries(FolderContents.LOADING, List.of(), PairIndex.NONE, LiveClips.NONE, Bursts.NONE);

    private final FolderContents contents;
    private final List<Entry> entries;
    private final PairIndex pairs;
    private final LiveClips clips;
    private final Bursts bursts;
    private final List<Entry> images;
    private final int videoCount;
    private final int[] imageRows;
    private final Map<URI, Integer> rowsByLocation;

    private ShownEntries(
            FolderContents contents, List<Entry> entries, PairIndex pairs, LiveClips clips, Bursts bursts) {
        this.bursts = bursts;
        this.clips = clips;
        this.pairs = pairs;
        this.contents = contents;
        this.entries = entries;
        rowsByLocation = new HashMap<>(2 * entries.size());
        List<Entry> found = new ArrayList<>(entries.size());
        int videos = 0;
        int[] foundRows = new int[entries.size()];
        // In one pass, since sorted entries lie all over the memory.
        for (int row = 0; row < entries.size(); row++) {
            Entry entry = entries.get(row);
            if (entry.isMedia()) {
                foundRows[found.size()] = row;
                found.add(entry);
                videos += entry.isVideo() ? 1 : 0;
            }
            index(entry, row);
        }
        images = Collections.unmodifiableList(found);
        videoCount = videos;
        imageRows = Arrays.copyOf(foundRows, found.size());
    }

    private void index(Entry entry, Integer row) {
        rowsByLocation.putIfAbsent(entry.location(), row);
        for (Entry raw : pairs.of(entry)) {
            rowsByLocation.putIfAbsent(raw.location(), row);
        }
        for (Entry hidden : bursts.under(entry)) {
            rowsByLocation.putIfAbsent(hidden.location(), row);
        }
    }

    /** One image that is shown while its folder is still being listed. */
    static ShownEntries only(Entry image) {
        return new ShownEntries(FolderContents.LOADING, List.of(image), PairIndex.NONE, LiveClips.NONE, Bursts.NONE);
    }

    /**
     * @param filter words that must all be in a name, whatever their case and accents
     * @param paired whether a JPEG stands for its RAW files
     * @param opened a file that the user opened: it is shown even if it is hidden, misnamed or not listed yet
     */
    static ShownEntries arrange(
            FolderContents contents,
            Order order,
            String filter,
            boolean paired,
            UnaryOperator<List<Entry>> narrow,
            @Nullable Entry opened) {
        List<String> words = Stream.of(PlainText.folded(filter).split("[\\s*]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        List<Entry> kept = new ArrayList<>(contents.entries());
        if (opened != null
                && kept.stream().noneMatch(entry -> entry.location().equals(opened.location()) && entry.isMedia())) {
            kept.removeIf(entry -> entry.location().equals(opened.location()));
            kept.add(opened);
        }
        PairIndex pairs = paired ? PairIndex.among(kept) : PairIndex.NONE;
        pairs.removeCompanionsFrom(kept);
        LiveClips clips = LiveClips.among(kept);
        Set<Entry> hiddenClips = clips.clips();
        if (!hiddenClips.isEmpty()) {
            kept.removeIf(entry -> hiddenClips.contains(entry) && !entry.equals(opened));
        }
        if (!words.isEmpty()) {
            kept.removeIf(entry ->
                    !words.stream().allMatch(PlainText.folded(entry.name() + " " + entry.displayName())::contains));
        }
        return new ShownEntries(contents, order.sort(narrow.apply(kept)), pairs, clips, Bursts.NONE);
    }

    /** With only the first photo of each burst, but for the bursts that have one of these photos or would hide the lead. */
    ShownEntries stacked(Set<URI> spread, Optional<URI> lead) {
        Bursts found = Bursts.among(entries, spread, lead);
        return new ShownEntries(
                contents, entries.stream().filter(entry -> !found.hides(entry)).toList(), pairs, clips, found);
    }

    public Bursts bursts() {
        return bursts;
    }

    public FolderContents contents() {
        return contents;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** The images and the videos. */
    public List<Entry> images() {
        return images;
    }

    public int videoCount() {
        return videoCount;
    }

    /** The RAW files that have no row because this JPEG stands for them. */
    public List<Entry> companionsOf(Entry shown) {
        return pairs.of(shown);
    }

    public Optional<Entry> liveClipOf(Entry shown) {
        return clips.of(shown);
    }

    /** -1 if nothing shown is there. A RAW file is in the row of its JPEG. */
    public int rowOf(URI location) {
        return rowsByLocation.getOrDefault(location, -1);
    }

    int rowOfImage(int index) {
        return imageRows[index];
    }

    /** The index of the image in a row, or else of the next one or the last; -1 if there are no images. */
    int imageNear(int row) {
        int found = Arrays.binarySearch(imageRows, row);
        return Math.min(found >= 0 ? found : -found - 1, imageRows.length - 1);
    }
}
