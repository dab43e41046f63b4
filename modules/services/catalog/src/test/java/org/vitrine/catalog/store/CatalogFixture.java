package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Change;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Directories;

/** A catalog of its own and a folder of pictures for each test. */
abstract class CatalogFixture {
    static final Path CACHE = Directories.current().cache();

    @TempDir
    Path home;

    Path pictures;
    Path data;
    SqliteCatalog catalog;
    final BlockingQueue<Map<URI, Marks>> news = new LinkedBlockingQueue<>();
    final List<Problem> warnings = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() throws IOException {
        pictures = Files.createDirectories(home.toRealPath().resolve("pictures"));
        data = home.resolve("data é?#");
        open();
    }

    @AfterEach
    void stop() throws IOException {
        catalog.close();
    }

    void open() {
        catalog = new SqliteCatalog(data, CACHE);
        listenTo(catalog);
    }

    void listenTo(Catalog source) {
        source.addListener(new Catalog.Listener() {
            @Override
            public void changed(Map<URI, Marks> marks) {
                news.add(marks);
            }

            @Override
            public void warn(Problem problem) {
                warnings.add(problem);
            }
        });
    }

    void restart() throws IOException {
        stop();
        open();
    }

    /** A file whose content is its name. */
    Entry picture(String name) throws IOException {
        return picture(name, name);
    }

    Entry picture(String name, String content) throws IOException {
        Files.createDirectories(path(name).getParent());
        Files.writeString(path(name), content);
        return entry(name);
    }

    /** A real picture, which differs for each seed. */
    Entry photo(String name, int seed) throws IOException {
        Photos.write(Photos.scene(seed), path(name));
        return entry(name);
    }

    /** As a command does it, which ends by taking what it owes. */
    void rateAndExit(Entry image, int rating) throws IOException {
        rate(image, rating);
        catalog.takeOwedFingerprints();
    }

    Path path(String name) {
        return pictures.resolve(name);
    }

    URI location(String name) {
        return URI.create(pictures.toUri() + name.replace(" ", "%20"));
    }

    Entry entry(String name) throws IOException {
        return Sources.resolve(name.contains("#") ? location(name) : path(name).toUri());
    }

    Marks marksOf(String name) throws IOException {
        return catalog.read(entry(name));
    }

    List<Change> mark(Entry image, UnaryOperator<Marks> edit) throws IOException {
        return catalog.edit(List.of(image), edit);
    }

    void rate(Entry image, int rating) throws IOException {
        mark(image, marks -> marks.withRating(rating));
    }

    /** Read together, in this order. */
    List<Integer> ratings(String... names) throws IOException {
        List<Entry> images = new ArrayList<>();
        for (String name : names) {
            images.add(entry(name));
        }
        return catalog.read(images).values().stream().map(Marks::rating).toList();
    }

    /** Without telling the catalog. */
    void move(String from, String to) throws IOException {
        Files.createDirectories(path(to).getParent());
        Files.move(path(from), path(to));
    }

    List<Entry> results(String query) throws IOException {
        List<Entry> results = new ArrayList<>();
        catalog.search(query, Integer.MAX_VALUE, results::add);
        return results;
    }

    List<String> found(String query) throws IOException {
        return results(query).stream().map(Entry::name).toList();
    }

    static Annotation region(String id, String name) {
        List<Annotation.Point> corners = List.of(new Annotation.Point(1.5, 2), new Annotation.Point(30, 40.25));
        return new Annotation(id, 2, Annotation.Shape.ELLIPSE, corners, name, "a note", 0x0012AB);
    }
}
