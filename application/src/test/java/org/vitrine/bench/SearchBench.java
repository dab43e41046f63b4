package org.vitrine.catalog.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Marks;
import org.vitrine.source.api.Entry;

/** Times the first page of searches in a large catalog. Takes a folder, which it fills once, and a count of images. */
public final class SearchBenchmark {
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

    private SearchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        int images = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000_000;
        try (SqliteCatalog catalog = new SqliteCatalog(folder, folder)) {
            fill(catalog, images);
        }
        try (SqliteCatalog catalog = new SqliteCatalog(folder, folder)) {
            System.out.printf("%,d images, %,d MB%n", images, Files.size(folder.resolve("catalog.db")) >> 20);
            catalog.savedSearches();
            for (String query : QUERIES) {
                time(catalog, query);
            }
        }
    }

    private static void time(Catalog catalog, String query) throws IOException {
        double[] millis = new double[RUNS];
        List<Entry> page = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            page.clear();
            long start = System.nanoTime();
            catalog.search(query, PAGE, page::add);
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                "| `%s` | %d | %.1f | %.1f | %.1f |%n", query, page.size(), first, millis[RUNS / 2], millis[RUNS - 1]);
    }

    /** Goes on where an earlier run stopped. */
    private static void fill(Catalog catalog, int images) throws IOException {
        for (int start = 0; start < images; start += BATCH) {
            if (catalog.read(image(start)).equals(Marks.NONE)) {
                Random random = new Random(start);
                catalog.edit(
                        IntStream.range(start, Math.min(images, start + BATCH))
                                .mapToObj(SearchBenchmark::image)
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
