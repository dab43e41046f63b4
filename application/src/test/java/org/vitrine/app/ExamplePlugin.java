package org.vitrine.app;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.source.testkit.SourceContract;

/** The example's real .nbm, built once from a copy that sees only the API's artifacts. */
final class ExamplePlugin {
    static final String CODE_NAME = "org.example.source.tar";

    private static final Path CHECKOUT = Path.of(System.getProperty("vitrine.checkout"));
    private static final Path WORK = Path.of(System.getProperty("vitrine.scratch"), "example");
    private static final String VERSION = System.getProperty("vitrine.version");

    private ExamplePlugin() {}

    static Path nbm() throws IOException, InterruptedException {
        Path nbm = WORK.resolve("source-tar/target/source-tar-1.0.0.nbm");
        if (!Files.exists(nbm)) {
            Fixtures.run(CHECKOUT, "rm", "-rf", WORK.toString());
            Path repository = repository();
            Fixtures.run(
                    WORK, "cp", "-R", CHECKOUT.resolve("examples/source-tar").toString(), ".");
            Fixtures.run(WORK, "rm", "-rf", "source-tar/target");
            Fixtures.run(
                    WORK.resolve("source-tar"),
                    "mvn",
                    "--batch-mode",
                    "--quiet",
                    "-Dmaven.repo.local=" + repository,
                    "package");
        }
        return nbm;
    }

    /** An archive of the album, made by the system's tar. */
    static Path comic(Path folder) throws IOException, InterruptedException {
        Fixtures.folder(folder.resolve("pages"), Fixtures.album());
        Fixtures.run(folder, "tar", "-cf", "comic.cbt", "-C", "pages", ".");
        return folder.resolve("comic.cbt");
    }

    /** Links to the user's repository for libraries, and holds Vitrine's artifacts itself, so that none gets in there. */
    private static Path repository() throws IOException {
        Path own = WORK.resolve("repository");
        Path users = Path.of(System.getProperty("vitrine.repository"));
        linkChildren(users, own, "org");
        linkChildren(users.resolve("org"), own.resolve("org"), "vitrine");
        publish(own, "vitrine-parent", CHECKOUT.resolve("pom.xml"), ".pom");
        publish(own, "vitrine-modules", CHECKOUT.resolve("modules/pom.xml"), ".pom");
        Path shipped = Path.of(System.getProperty("vitrine.launcher")).resolveSibling("../vitrine/modules");
        for (String folder : List.of("api/source-api", "sources/source-folder", "services/storage")) {
            publishModule(
                    own,
                    folder,
                    shipped.resolve("org-vitrine-" + Path.of(folder).getFileName() + ".jar"));
        }
        URL testKit = SourceContract.class.getProtectionDomain().getCodeSource().getLocation();
        publishModule(own, "api/source-testkit", Path.of(URI.create(testKit.toString())));
        return own;
    }

    private static void linkChildren(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> children = Files.list(from)) {
            for (Path child : children.filter(path -> !path.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(child.getFileName()), child);
            }
        }
    }

    private static void publishModule(Path repository, String folder, Path jar) throws IOException {
        String name = Path.of(folder).getFileName().toString();
        publish(repository, name, CHECKOUT.resolve("modules/" + folder + "/pom.xml"), ".pom");
        publish(repository, name, jar, ".jar");
    }

    private static void publish(Path repository, String artifact, Path file, String extension) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("org/vitrine/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + extension));
    }
}
