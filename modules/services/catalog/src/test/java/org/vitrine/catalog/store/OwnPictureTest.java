package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.marks.api.Marks;

/** Whatever is done to the files outside the app, each mark is on its own picture and on no stranger. */
class OwnPictureTest extends CatalogFixture {
    private static final int STEPS = 40;
    private static final List<String> PLACES =
            List.of("card/1.png", "card/2.png", "card/3.png", "album/1.png", "album/2.png", "far/9.png");

    /** The picture that each file shows. */
    private final Map<String, Integer> shown = new TreeMap<>();
    /** The tags that each picture was given. */
    private final Map<Integer, Set<String>> given = new HashMap<>();
    /** Pictures that have had two files at once. Each file has marks of its own, which go when it is overwritten. */
    private final Set<Integer> copied = new HashSet<>();

    private final List<String> story = new ArrayList<>();
    private int lastPicture;

    static IntStream seeds() {
        // In the named ones a picture is copied over another marked one, while a stranger takes its old place.
        return IntStream.concat(
                IntStream.range(0, Integer.getInteger("seeds", 15)),
                IntStream.of(37, 62, 109, 111, 116, 165, 189, 234));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAnySequence(int seed) throws IOException {
        Random random = new Random(seed);
        lastPicture = seed * STEPS;
        for (int step = 0; step < STEPS; step++) {
            String one = PLACES.get(random.nextInt(PLACES.size()));
            String other = PLACES.get(random.nextInt(PLACES.size()));
            int choice = shown.containsKey(one) ? random.nextInt(9) : 0;
            story.add(List.of(
                                    "new picture",
                                    "mark",
                                    "mark",
                                    "rename",
                                    "rename",
                                    "copy",
                                    "copy and remove",
                                    "restart",
                                    "look")
                            .get(choice)
                    + " " + one + " " + other);
            switch (choice) {
                case 0 -> putNewPicture(one, random.nextBoolean());
                case 1, 2 -> tag(one, step);
                case 3, 4, 5, 6 -> transfer(one, other, choice);
                case 7 -> restart();
                default -> assertNoStrangersTag(one, marksOf(one));
            }
        }
        List<String> places = new ArrayList<>(shown.keySet());
        Collections.shuffle(places, random);
        for (String place : places) {
            Marks marks = marksOf(place);
            assertNoStrangersTag(place, marks);
            if (!copied.contains(shown.get(place))) {
                assertThat(marks.tags()).as("%s after %s", place, story).containsAll(given.get(shown.get(place)));
            }
        }
    }

    private void putNewPicture(String place, boolean inTheSameFile) throws IOException {
        if (!inTheSameFile) {
            Files.deleteIfExists(path(place));
        }
        photo(place, ++lastPicture);
        shown.put(place, lastPicture);
        given.put(lastPicture, new HashSet<>());
    }

    private void tag(String place, int step) throws IOException {
        String tag = shown.get(place) + "-" + step;
        mark(entry(place), marks -> marks.withTag(tag));
        catalog.takeOwedFingerprints();
        given.get(shown.get(place)).add(tag);
    }

    private void transfer(String from, String to, int choice) throws IOException {
        if (from.equals(to)) {
            return;
        }
        Files.createDirectories(path(to).getParent());
        if (choice <= 4) {
            Files.move(path(from), path(to), StandardCopyOption.REPLACE_EXISTING);
        } else {
            Files.write(path(to), Files.readAllBytes(path(from)));
        }
        shown.put(to, shown.get(from));
        if (choice == 5) {
            copied.add(shown.get(from));

        } else {
            Files.deleteIfExists(path(from));
            shown.remove(from);
        }
    }

    private void assertNoStrangersTag(String place, Marks marks) {
        assertThat(marks.tags())
                .as("%s after %s", place, story)
                .allMatch(tag -> tag.startsWith(shown.get(place) + "-"));
    }
}
