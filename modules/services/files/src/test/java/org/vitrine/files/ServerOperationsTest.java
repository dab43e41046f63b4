package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.Protection;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.http.OfflineCopies;
import org.vitrine.servers.Lighttpd;
import org.vitrine.servers.LoopbackServer;
import org.vitrine.servers.OpenSsh;
import org.vitrine.servers.S3Proxy;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Connector;
import org.vitrine.storage.UserCache;

/** The operations on each real server. */
@ParameterizedClass
@ValueSource(strings = {"WebDAV", "SFTP", "S3"})
class ServerOperationsTest extends InSandbox {
    private static final int LARGE = 24 << 20;
    private static final Pattern STORES_OWN = Pattern.compile("^\\.mpus-.*");

    private static LoopbackServer server;
    private static Path served;

    @Parameter
    String kind;

    private Path onServer;
    private URI top;

    @BeforeParameterizedClassInvocation
    static void start(String kind) throws IOException {
        Path folder = Files.createTempDirectory("server");
        server = switch (kind) {
            case "WebDAV" -> new Lighttpd(folder, "");
            case "SFTP" -> new OpenSsh(folder, Path.of(System.getenv("HOME"), ".ssh")).known();
            default -> new S3Proxy(folder);
        };
        served = server.root();
        if (server instanceof S3Proxy store) {
            served = store.bucketFolder();
            Lookup.getDefault().lookupAll(Connector.class).stream()
                    .filter(form -> form.displayName().startsWith("S3"))
                    .findFirst()
                    .orElseThrow()
                    .connect(store.formAnswers());
        }
    }

    @AfterParameterizedClassInvocation
    static void stop() throws IOException {
        server.close();
        FileTrees.delete(server.root().getParent());
    }

    @BeforeEach
    void makeFolder() throws IOException {
        String name = UUID.randomUUID().toString();
        top = server.location(name + "/");
        onServer = served.resolve(name);
        AnyLocation.writerOf(top).createFolder(top);
    }

    @Test
    void aFolderMovesThereAndBackWithItsSidecarsMarksAndTimes() throws IOException {
        box.create("trip/é 1.jpg", "trip/é 1.xmp", "trip/sub/b.jpg");
        FileTime time = FileTime.from(Instant.parse("2020-01-02T03:04:05Z"));
        Files.setLastModifiedTime(box.near.resolve("trip/sub/b.jpg"), time);
        box.mark("trip/sub/b.jpg", marks -> marks.withRating(4));
        List<String> before = box.tree();

        assertComplete(files.move(box.all("trip"), remote(""), SKIPPING));
        assertThat(box.tree()).isEmpty();
        assertThat(Sandbox.tree(onServer)).isEqualTo(before);
        assertThat(Catalog.getDefault().read(remote("trip/sub/b.jpg")).rating()).isEqualTo(4);

        box.undo();
        assertThat(box.tree()).isEqualTo(before);
        assertThat(Sandbox.tree(onServer)).isEmpty();
        assertThat(Files.getLastModifiedTime(box.near.resolve("trip/sub/b.jpg")))
                .isEqualTo(time);
        assertThat(box.marks(box.near.resolve("trip/sub/b.jpg")).rating()).isEqualTo(4);
    }

    @Test
    void aPhotoIsRenamedMovedAndBroughtHomeAndEachStepIsUndone() throws IOException {
        upload("a.jpg", "a.jpg.xmp");
        Catalog.getDefault().edit(List.of(remote("a.jpg")), marks -> marks.withNote("kept"));

        assertComplete(files.rename(remote("a.jpg"), "b.jpg", SKIPPING));
        assertComplete(files.newFolder(remote(""), "x/y", SKIPPING));
        assertComplete(files.move(List.of(remote("b.jpg")), remote("x/y/"), SKIPPING));
        assertThat(Sandbox.tree(onServer)).containsExactly("x/y/b.jpg=a.jpg", "x/y/b.jpg.xmp=a.jpg.xmp");
        assertComplete(files.move(List.of(remote("x/y/b.jpg")), box.at(box.far), SKIPPING));
        assertThat(Sandbox.tree(box.far)).containsExactly("b.jpg=a.jpg", "b.jpg.xmp=a.jpg.xmp");
        assertThat(Sandbox.tree(onServer)).containsExactly("x/y/");
        assertThat(box.marks(box.far.resolve("b.jpg")).note()).isEqualTo("kept");

        box.undo();
        Files.setLastModifiedTime(onServer.resolve("x/y/b.jpg"), FileTime.fromMillis(1_000_000_000_000L));
        for (int step = 0; step < 3; step++) {
            box.undo();
        }
        assertThat(Sandbox.tree(onServer)).containsExactly("a.jpg=a.jpg", "a.jpg.xmp=a.jpg.xmp");
        assertThat(Catalog.getDefault().read(remote("a.jpg")).note()).isEqualTo("kept");
    }

    @Test
    void namesAreSwappedAndATakenOneStopsTheBatch() throws IOException {
        upload("a.jpg", "b.jpg", "b.xmp", "c.jpg");
        List<String> before = Sandbox.tree(onServer);

        assertThat(files.rename(
                                List.of(new Renaming(remote("a.jpg"), "z.jpg"), new Renaming(remote("b.jpg"), "c.jpg")),
                                SKIPPING)
                        .failed())
                .hasSize(1);
        assertThat(Sandbox.tree(onServer)).isEqualTo(before);
        assertComplete(files.rename(
                List.of(new Renaming(remote("a.jpg"), "b.jpg"), new Renaming(remote("b.jpg"), "a.jpg")), SKIPPING));
        assertThat(Sandbox.tree(onServer)).containsExactly("a.jpg=b.jpg", "a.xmp=b.xmp", "b.jpg=a.jpg", "c.jpg=c.jpg");
        box.undo();
        assertThat(Sandbox.tree(onServer)).isEqualTo(before);
    }

    @Test
    void aTakenNameIsAConflictAndNothingThereIsReplaced() throws IOException {
        upload("a.jpg");
        Sandbox.write(box.near.resolve("a.jpg"), "newer");

        assertThat(files.move(box.all("a.jpg"), remote(""), answering(OnConflict.REPLACE))
                        .failed())
                .singleElement()
                .asString()
                .contains("no trash");
        assertComplete(files.move(box.all("a.jpg"), remote(""), answering(OnConflict.KEEP_BOTH)));
        assertThat(Sandbox.tree(onServer)).containsExactly("a (2).jpg=newer", "a.jpg=a.jpg");
    }

    @Test
    void removalIsForGoodOnlyWhenAskedAndPassesTheGuards() throws IOException {
        upload("d/a.jpg", "d/a.xmp", "d/b.jpg", "d/e/c.jpg");
        Catalog.getDefault().edit(List.of(remote("d/a.jpg")), marks -> marks.withFavourite(true));
        files.setProtection(new Protection(true, List.of()));

        assertThat(files.trash(List.of(remote("d/b.jpg")), SKIPPING).withoutTrash())
                .hasSize(1);
        assertThat(Sandbox.tree(onServer)).hasSize(4);
        assertThat(files.delete(List.of(remote("d/")), SKIPPING).refused()).hasSize(1);
        assertThat(Sandbox.tree(onServer)).containsExactly("d/a.jpg=d/a.jpg", "d/a.xmp=d/a.xmp");
    }

    @Test
    void undoLeavesWhatSomeoneElseHasChangedAndWhatHasNoOriginal() throws IOException {
        upload("a.jpg");
        Files.delete(box.near.resolve("a.jpg"));
        assertThat(files.undo(SKIPPING).failed()).singleElement().asString().contains("no longer there");
        box.create("a.jpg");
        Files.delete(onServer.resolve("a.jpg"));
        Files.writeString(onServer.resolve("a.jpg"), "edited elsewhere");

        assertThat(files.undo(SKIPPING).failed()).singleElement().asString().contains("changed since");
        assertThat(Sandbox.tree(onServer)).containsExactly("a.jpg=edited elsewhere");
    }

    @Test
    void killingTheServerInMidUploadLosesNothing() throws IOException {
        Path large = Files.write(box.near.resolve("large.jpg"), new byte[LARGE]);

        Result result = files.move(box.all("large.jpg"), remote(""), new Supervisor() {
            @Override
            public void progress(String name, double fraction) {
                if (fraction > 0.5) {
                    server.kill();
                }
            }
        });
        server.start();

        assertThat(result.failed()).isNotEmpty();
        assertThat(files.recover()).singleElement().asString().contains("tidied up");
        assertOnlyTheOriginalIsLeft(large);
    }

    @Test
    void killingTheAppInMidUploadLosesNothing() throws Exception {
        Path large = Files.write(box.near.resolve("large.jpg"), new byte[LARGE]);
        ProcessBuilder builder = OtherProcess.builder(box, OtherProcess.command(box, top.toString()));
        builder.environment().put("HOME", System.getenv("HOME"));
        if (server instanceof S3Proxy store) {
            builder.environment()
                    .putAll(Map.of(
                            "AWS_ENDPOINT_URL",
                            store.endpoint(),
                            "AWS_ACCESS_KEY_ID",
                            S3Proxy.KEY_ID,
                            "AWS_SECRET_ACCESS_KEY",
                            S3Proxy.SECRET));
        }
        Process app = builder.start();
        assertThat(app.inputReader().readLine()).isEqualTo("stalled");
        app.destroyForcibly().waitFor();

        assertThat(files.recover()).singleElement().asString().contains("tidied up");
        assertOnlyTheOriginalIsLeft(large);
    }

    @Test
    void anOfflineCopyStandsInForTheServer() throws IOException {
        upload("d/a.jpg");
        Entry photo = remote("d/a.jpg");
        OfflineCopies copies = OfflineCopies.ofUser();
        copies.keep(remote("d/"), List.of(photo.location()));
        copies.keep(photo, List.of());
        UserCache.WEB.disk().clear();
        server.kill();
        try {
            assertThat(Listing.of(remote("d/")).otherFiles(true).toList()).containsExactly(photo);
            assertThat(remote("d/a.jpg").readHeader()).asString().isEqualTo("d/a.jpg");
            assertThat(photo.readHeader()).asString().isEqualTo("d/a.jpg");
        } finally {
            server.start();
        }
    }

    private void assertOnlyTheOriginalIsLeft(Path large) throws IOException {
        assertThat(large).hasSize(LARGE);
        assertThat(Sandbox.tree(onServer)).isEmpty();
        assertThat(LocalPaths.children(served))
                .noneMatch(file -> STORES_OWN.matcher(LocalPaths.name(file)).matches());
    }

    private void upload(String... names) throws IOException {
        box.create(names);
        assertComplete(files.copy(
                box.all(Stream.of(names)
                        .map(name -> name.split("/")[0])
                        .distinct()
                        .toArray(String[]::new)),
                remote(""),
                SKIPPING));
    }

    private Entry remote(String path) throws IOException {
        return Sources.resolve(top.resolve(path));
    }
}
