package org.vitrine.duplicates;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.vitrine.duplicates.api.DuplicateFinder.Observer;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/**
 * Sorts images into sets that look the same. From the best image down, each joins the set whose first it is most like,
 * or starts one. Only firsts are compared with, so a run of small changes, as in a time lapse, cannot chain into one set.
 */
final class SamePicture {
    /** Among a million unrelated pictures, a search meets about a third as many. */
    private static final int EFFORT = 1000;

    private record Candidate(Entry image, ComparedPicture sample) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.<Candidate>comparingLong(
                    candidate -> -candidate.sample().size().area())
            .thenComparingLong(candidate -> -candidate.image().size().orElse(0));

    private SamePicture() {}

    /** Sets of one are included. An image that is blank or has no sample stays alone. */
    static List<List<Entry>> sets(List<Entry> images, Map<Entry, ComparedPicture> samples, Observer observer)
            throws InterruptedIOException {
        List<List<Entry>> alone = new ArrayList<>();
        List<Candidate> candidates = new ArrayList<>();
        for (Entry image : images) {
            ComparedPicture sample = samples.get(image);
            if (sample == null || sample.look().isBlank()) {
                alone.add(List.of(image));
            } else {
                candidates.add(new Candidate(image, sample));
            }
        }
        candidates.sort(BEST_FIRST);

        HashIndex index = new HashIndex(candidates.size());
        List<ComparedPicture> firsts = new ArrayList<>();
        List<List<Entry>> sets = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Cancellation.check();
            observer.progress(Stage.MATCHING, i + 1, candidates.size());
            ComparedPicture sample = candidates.get(i).sample();
            int set = mostAlike(sample, index.near(sample.look().hash(), EFFORT), firsts)
                    .orElse(sets.size());
            if (set == sets.size()) {
                index.add(sample.look().hash());
                firsts.add(sample);
                sets.add(new ArrayList<>(1));
            }
            sets.get(set).add(candidates.get(i).image());
        }
        sets.addAll(alone);
        return sets;
    }

    private static OptionalInt mostAlike(ComparedPicture sample, Set<Integer> near, List<ComparedPicture> firsts) {
        OptionalInt best = OptionalInt.empty();
        double least = Double.MAX_VALUE;
        for (int set : near) {
            double difference = firsts.get(set).differenceFrom(sample).orElse(Double.MAX_VALUE);
            if (difference < least) {
                least = difference;
                best = OptionalInt.of(set);
            }
        }
        return best;
    }
}
