package org.vitrine.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.Matches;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** Gives each test a folder of pictures and an index of its own, over the real catalog. */
abstract class InLibrary implements UpdateObserver {
    @TempDir
    Path scratch;

    Path photos;
    IndexedLibrary library;
    final List<Problem> problems = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();

    @BeforeEach
    final void openLibrary() throws IOException {
        scratch = scratch.toRealPath();
        photos = Files.createDirectory(scratch.resolve("photos"));
        emptyTheCatalog();
        reopen();
    }

    @AfterEach
    final void closeLibrary() throws IOException {
        Thread.interrupted();
        library.close();
        emptyTheCatalog();
    }

    private static void emptyTheCatalog() throws IOException {
        Catalog catalog = Catalog.getDefault();
        for (URI folder : catalog.libraryRecords().folders().keySet()) {
            catalog.libraryRecords().removeFolder(folder);
        }
        catalog.search("", Integer.MAX_VALUE, image -> catalog.forget(image.location()));
    }

    /** As a new process does. */
    final void reopen() {
        if (library != null) {
            library.close();
        }
        library = new IndexedLibrary(Catalog.getDefault(), scratch.resolve("cache"));
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    /** A JPEG of its own grain, with these tags from exiftool. */
    final Path photo(String name, String... tags) throws IOException {
        Path file = photos.resolve(name);
        Files.createDirectories(file.getParent());
        BufferedImage image = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 60, 40, new Random(name.hashCode()).ints(60 * 40).toArray(), 0, 60);
        ImageIO.write(image, name.endsWith(".png") ? "png" : name.endsWith(".tif") ? "tiff" : "jpg", file.toFile());
        if (tags.length > 0) {
            exiftool(file, tags);
        }
        return file;
    }

    static void exiftool(Path file, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("exiftool", "-q", "-overwrite_original"));
        command.addAll(List.of(arguments));
        command.add(file.toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    final LibraryFolder add(Path folder) throws IOException {
        return add(folder.toUri());
    }

    final LibraryFolder add(URI location) throws IOException {
        LibraryFolder folder = library.add(Sources.resolve(location));
        library.update(folder, this);
        return folder;
    }

    final void update() throws IOException {
        for (FolderState state : library.folders()) {
            library.update(state.folder(), this);
        }
    }

    final Matches search(String query) throws IOException {
        return library.search(query, photos, Matches.Ordering.NEWEST_CLOCK_FIRST);
    }

    final List<String> find(String query) throws IOException {
        return namesOf(search(query));
    }

    static List<String> namesOf(Matches matches) throws IOException {
        return matches.pictures(0, matches.count()).stream()
                .map(found -> found.entry().name())
                .toList();
    }

    static void mark(Path file, UnaryOperator<Marks> edit) throws IOException {
        Catalog.getDefault().edit(List.of(Sources.resolve(file.toUri())), edit);
    }

    static void zip(Path archive, Path... files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry("inner/" + file.getFileName()));
                zip.write(Files.readAllBytes(file));
                Files.delete(file);
            }
        }
    }
}
