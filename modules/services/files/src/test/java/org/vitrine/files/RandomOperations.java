package org.vitrine.files;

import static org.vitrine.files.Sandbox.answering;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.source.api.Entry;

/** Seeded operations on a sandbox whose names are few, so that they collide often. */
record RandomOperations(Sandbox box, Random random) {
    private static final List<String> STEMS = List.of("a", "A", "b", "é %");

    /** Every file's content is its own, and every image is marked with it. */
    void populate(int padding) throws IOException {
        for (Path folder : List.of(box.near, box.near.resolve("a"), box.near.resolve("a/b"), box.far)) {
            for (int i = 0; i < 5; i++) {
                Path file = folder.resolve(pick(STEMS) + pick(List.of(".jpg", ".jpg", ".raw", ".xmp", ".jpg.xmp")));
                Sandbox.write(file, file + " ".repeat(padding));
                if (file.toString().endsWith(".jpg")) {
                    Catalog.getDefault().edit(List.of(box.at(file)), marks -> marks.withNote(file.toString()));
                }
            }
        }
        Files.createSymbolicLink(box.near.resolve("a/link"), Path.of("nowhere"));
    }

    void next() throws IOException {
        List<Path> paths = paths();
        List<Path> folders = new ArrayList<>(List.of(box.near, box.far));
        paths.stream().filter(Files::isDirectory).forEach(folders::add);
        Entry folder = box.at(pick(folders));
        Supervisor supervisor = answering(pick(List.of(OnConflict.values())));
        List<Entry> items = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0 && !paths.isEmpty(); count--) {
            items.add(box.at(paths.remove(random.nextInt(paths.size()))));
        }
        FileOperations files = box.files;
        switch (items.isEmpty() ? 0 : random.nextInt(9)) {
            case 0 -> files.newFolder(folder, pick(STEMS) + "/" + pick(STEMS), supervisor);
            case 1 -> files.copy(items, folder, supervisor);
            case 2, 3 -> files.move(items, folder, supervisor);
            case 4 -> files.link(items, folder, supervisor);
            case 5 -> files.trash(items, supervisor);
            case 6 -> files.rename(items.get(0), pick(STEMS) + ".jpg", supervisor);
            case 7 -> files.rename(files.preview(items, pick(List.of("{n}", "{name}{n}")), 1), supervisor);
            default -> files.rename(rotation(folder), supervisor);
        }
    }

    /** Names, contents, times and marks. */
    List<String> state() throws IOException {
        List<String> state = new ArrayList<>(box.tree());
        state.addAll(Sandbox.tree(box.far));
        for (Path path : paths()) {
            if (Files.isRegularFile(path)) {
                state.add(path + " " + Files.getLastModifiedTime(path) + " " + box.marks(path));
            }
        }
        return state;
    }

    void undoAll() throws IOException {
        while (box.files.lastOperation().isPresent()) {
            box.undo();
        }
    }

    /** Each image of a folder takes the name of the next. */
    private static List<Renaming> rotation(Entry folder) throws IOException {
        List<Entry> images = OperableEntries.children(folder, problem -> {}).stream()
                .filter(child -> child.name().endsWith(".jpg"))
                .toList();
        return IntStream.range(0, images.size())
                .mapToObj(i -> new Renaming(
                        images.get(i), images.get((i + 1) % images.size()).name()))
                .toList();
    }

    private List<Path> paths() throws IOException {
        List<Path> paths = new ArrayList<>(Sandbox.beneath(box.near));
        paths.addAll(Sandbox.beneath(box.far));
        return paths;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
