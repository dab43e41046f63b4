package org.vitrine.source.gallery;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import org.vitrine.source.testkit.SourceContract;

/** The source contract for a gallery whose folders are written inline. */
abstract class GalleryContract extends SourceContract {

    static Path writeGallery(Map<String, byte[]> files, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return Files.writeString(folder.resolve("gallery.json"), "{\"vitrine\": 1, " + items(folder, folder) + "}");
    }

    private static String items(Path root, Path folder) throws IOException {
        StringJoiner items = new StringJoiner(",", "\"items\": [", "]");
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                items.add(
                        Files.isDirectory(child)
                                ? "{\"title\": \"" + child.getFileName() + "\", " + items(root, child) + "}"
                                : "\"" + root.relativize(child).toString().replace('\\', '/') + "\"");
            }
        }
        return items.toString();
    }
}
