package org.vitrine.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Times the first page of searches in a large catalog. It is filled once, and kept with the inputs. */
public final class SearchBench {
    private static final int IMAGES = 1_000_000;
    private static final int PAGE = 200;
    private static final int RUNS = 21;
    private static final int BATCH = 20_000;
    private static final List<String> LABELS = List.of("", "", "", "Red", "Yellow", "Green", "Blue", "Purple");
    private static final List<String> QUERIES = List.of(
            "img",
            "h",
            "holiday",
            "is:favourite",
            "tag:family",
            "rating:>=3",
            "12345",
            "zeppelin",
            "nowhere",
            "holiday nowhere",
            "holiday family",
            "holiday is:favourite tag:family label:red rating:>=3",
            "zeppelin holiday rating:>=1",
            "rating:>=3 is:rejected");

    private SearchBench() {}

    static void run(Inputs inputs) throws Exception {
        Map<String, String> home = Map.of(
                "VITRINE_HOME",
                inputs.folder().resolve("million-marks").toAbsolutePath().toString());
        Tools.measure(SearchBench.class, List.of(), home);
        double[] slowest = Tools.measure(SearchBench.class, List.of(), home);
        Table.state(
                "Search in 1,000,000 marked images, first page, slowest of " + QUERIES.size() + " queries",
                Table.figure(slowest[0], "ms") + "; asked for the first time, " + Table.figure(slowest[1], "ms"),
                "100 ms",
                slowest[0] <= 100 && slowest[1] <= 100);
    }

    /** Prints the slowest query's median, and the slowest first run. */
    public static void main(String[] arguments) throws IOException {
        Catalog catalog = Catalog.getDefault();
        fill(catalog);
        double median = 0;
        double first = 0;
        for (String query : QUERIES) {
            List<Double> runs = new ArrayList<>();
            while (runs.size() < RUNS) {
                List<Entry> page = new ArrayList<>();
                long start = System.nanoTime();
                catalog.search(query, PAGE, page::add);
                runs.add(Table.millisSince(start));
            }
            median = Math.max(median, Table.median(runs, Double::doubleValue));
            first = Math.max(first, runs.get(0));
        }
        System.out.println(median + " " + first);
        System.exit(0);
    }

    /** Goes on where an earlier run stopped. */
    private static void fill(Catalog catalog) throws IOException {
        for (int start = 0; start < IMAGES; start += BATCH) {
            if (catalog.read(image(start)).equals(Marks.NONE)) {
                Random random = new Random(start);
                catalog.edit(
                        IntStream.range(start, start + BATCH)
                                .mapToObj(SearchBench::image)
                                .toList(),
                        unmarked -> marks(random));
            }
        }
    }

    private static Entry image(int number) {
        String name = "IMG_" + number + ".jpg";
        return Entry.builder(URI.create("https://pictures.invalid/album" + number / 500 + "/" + name), name)
                .contentType("image/jpeg")
                .remote(true)
                .size(2_000_000 + number)
                .modified(Instant.ofEpochSecond(1_600_000_000L + number))
                .content(InputStream::nullInputStream)
                .build();
    }

    private static Marks marks(Random random) {
        String note = (random.nextBoolean() ? "holiday " : "")
                + (random.nextInt(50_000) == 0 ? "zeppelin " : "")
                + word(random, 50_000) + " " + word(random, 50_000) + " " + word(random, 50_000);
        return new Marks(
                random.nextInt(5) == 0,
                random.nextInt(7) - 1,
                LABELS.get(random.nextInt(LABELS.size())),
                List.of(random.nextInt(3) == 0 ? "family" : word(random, 2000), word(random, 2000)),
                note,
                List.of());
    }

    /** Six letters, from a vocabulary whose first words are the most common, as in real text. */
    private static String word(Random random, int vocabulary) {
        Random letters = new Random((long) Math.pow(vocabulary, random.nextDouble()));
        return letters.ints(6, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
