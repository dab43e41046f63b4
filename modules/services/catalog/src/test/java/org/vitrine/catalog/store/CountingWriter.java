package org.vitrine.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vitrine.catalog.api.Change;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** A process that counts up in the notes of two images, and prints each number once the catalog has accepted it. */
final class CountingWriter {
    static final List<Entry> IMAGES = List.of(Tools.remote("a.jpg"), Tools.remote("b.jpg"));

    private CountingWriter() {}

    /** @param limits shell commands that run first */
    static Process start(Path data, int edits, int padding, String limits) throws IOException {
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        limits + " exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + Files.createDirectories(data.resolveSibling("tmp")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        CountingWriter.class.getName(),
                        data.toString(),
                        Integer.toString(edits),
                        Integer.toString(padding))
                .redirectErrorStream(true)
                .start();
    }

    static int countOf(Marks marks) {
        return marks.note().isEmpty() ? 0 : Integer.parseInt(marks.note());
    }

    static Marks countUp(Marks marks) {
        return marks.withNote(Integer.toString(countOf(marks) + 1));
    }

    public static void main(String[] arguments) {
        String padding = "x".repeat(Integer.parseInt(arguments[2]));
        try (SqliteCatalog catalog = new SqliteCatalog(Path.of(arguments[0]), CatalogFixture.CACHE)) {
            for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
                String growing = padding.repeat(i + 1);
                List<Change> changes =
                        catalog.edit(IMAGES, marks -> countUp(marks).withLabel(growing));
                System.out.println(changes.get(0).after().note());
                if (i % 20 == 10) {
                    catalog.backUp();
                }
            }
        } catch (IOException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }
}
