package org.vitrine.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The examples' real .nbm files, built once from the SDK alone. */
final class ExamplePlugin {
    static final String CODE_NAME = "org.example.source.tar";

    private static final Path CHECKOUT = Path.of(System.getProperty("vitrine.checkout"));
    private static final Path WORK = Path.of(System.getProperty("vitrine.scratch"), "example");

    private ExamplePlugin() {}

    static Path nbm() throws IOException, InterruptedException {
        return nbm("source-tar");
    }

    static Path nbm(String example) throws IOException, InterruptedException {
        Path nbm = WORK.resolve("examples/" + example + "/target/" + example + "-1.0.0.nbm");
        if (!Files.exists(nbm)) {
            Fixtures.run(CHECKOUT, "rm", "-rf", WORK.toString());
            Fixtures.run(CHECKOUT, "scripts/sdk", WORK.toString());
            // The SDK's repository links to the user's for libraries, so that nothing of Vitrine gets in there.
            Path own = WORK.resolve("repository");
            Path users = Path.of(System.getProperty("vitrine.repository"));
            linkChildren(users, own, "org");
            linkChildren(users.resolve("org"), own.resolve("org"), "vitrine");
            Fixtures.run(
                    WORK.resolve("examples"), "mvn", "--batch-mode", "--quiet", "-Dmaven.repo.local=" + own, "package");
        }
        return nbm;
    }

    /** An archive of the album, made by the system's tar. */
    static Path comic(Path folder) throws IOException, InterruptedException {
        Fixtures.folder(folder.resolve("pages"), Fixtures.album());
        Fixtures.run(folder, "tar", "-cf", "comic.cbt", "-C", "pages", ".");
        return folder.resolve("comic.cbt");
    }

    private static void linkChildren(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> children = Files.list(from)) {
            for (Path child : children.filter(path -> !path.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(child.getFileName()), child);
            }
        }
    }
}
