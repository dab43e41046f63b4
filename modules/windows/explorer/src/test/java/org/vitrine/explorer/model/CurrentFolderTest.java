package org.vitrine.explorer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.ContentTypeResolver;

class CurrentFolderTest {
    private final Preferences preferences =
            NbPreferences.root().node(UUID.randomUUID().toString());

    @TempDir
    Path folder;

    private BrowserModel browsing;

    @BeforeEach
    void browseThreeImages() throws Exception {
        Files.write(folder.resolve("10.png"), new byte[1]);
        Files.write(folder.resolve("2.png"), new byte[3]);
        Files.write(folder.resolve("Été.jpg"), new byte[2]);
        Files.write(folder.resolve(".hidden.png"), new byte[1]);
        Files.write(folder.resolve("notes.txt"), new byte[1]);
        Files.write(Files.createDirectory(folder.resolve("sub")).resolve("1.png"), new byte[1]);
        onEventThread(() -> {
            browsing = BrowserModel.create(preferences);
            browsing.navigation().go(FolderTrail.of(StoredFolder.at(folder.toUri())));
        });
        awaitNames("sub", "2.png", "10.png", "Été.jpg");
    }

    @AfterEach
    void stopWatching() throws Exception {
        onEventThread(() -> browsing.navigation().roots().forEach(browsing.navigation()::close));
    }

    @Test
    void aNewFileAppearsAndTheSelectionStaysOnItsImage() throws Exception {
        onEventThread(() -> browsing.selection().moveToImage(1));

        Files.write(folder.resolve("1.png"), new byte[1]);

        awaitNames("sub", "1.png", "2.png", "10.png", "Été.jpg");
        await(this::leadName, "10.png");
    }

    @ParameterizedTest
    @CsvSource({"0, 2.png, 10.png", "1, 10.png, Été.jpg", "2, Été.jpg, 10.png"})
    void whenTheCurrentImageGoesItsNeighbourTakesOver(int index, String gone, String next) throws Exception {
        onEventThread(() -> browsing.selection().moveToImage(index));

        Files.delete(folder.resolve(gone));

        await(this::leadName, next);
    }

    @Test
    void pagingLeavesALargeSelectionAsItIs() throws Exception {
        onEventThread(() -> {
            browsing.selection().model().setSelectionInterval(3, 1);
            browsing.selection().moveToImage(1);
        });

        await(this::leadName, "10.png");
        await(() -> browsing.selection().selection().orElseThrow().entries().size(), 3);
    }

    @Test
    void theFilterIgnoresCaseAndAccentsAndTakesAnExtension() throws Exception {
        onEventThread(() -> browsing.folder().setFilter("ete"));
        awaitNames("Été.jpg");
        onEventThread(() -> browsing.folder().setFilter("*.PNG"));
        awaitNames("2.png", "10.png");
    }

    @Test
    void eachFolderRemembersItsOrder() throws Exception {
        onEventThread(() -> browsing.folder().setOrder(Order.by(Attributes.SIZE).descending(true)));
        awaitNames("sub", "2.png", "Été.jpg", "10.png");

        onEventThread(() -> browsing.enter(browsing.folder().rows().entries().get(0)));
        await(() -> browsing.folder().order(), Order.by(Attributes.NAME));

        onEventThread(() -> browsing.navigation().goUp());
        awaitNames("sub", "2.png", "Été.jpg", "10.png");
        await(this::leadName, "sub");
    }

    @Test
    void togglesAddHiddenFilesOtherFilesAndSubfolders() throws Exception {
        onEventThread(() -> {
            browsing.settings().hidden().set(true);
            browsing.settings().otherFiles().set(true);
            browsing.settings().subfolders().set(true);
        });

        awaitNames("1.png", ".hidden.png", "2.png", "10.png", "Été.jpg", "notes.txt");
    }

    @Test
    void aFolderThatIsGoneSaysSoAndComesBackOnRetry() throws Exception {
        Path later = folder.resolve("later");
        onEventThread(() -> browsing.navigation().go(FolderTrail.of(StoredFolder.at(URI.create(later.toUri() + "/")))));
        await(
                () -> browsing.folder().rows().contents().failure().map(Problem::cause),
                Optional.of("no such file or folder"));

        Files.write(Files.createDirectory(later).resolve("a.png"), new byte[1]);
        onEventThread(() -> browsing.folder().refresh());

        awaitNames("a.png");
    }

    @Test
    void aJpegStandsForItsRawOnlyWhileThatIsAskedFor() throws Exception {
        Files.write(folder.resolve("x.JPG"), new byte[1]);
        Files.write(folder.resolve("X.nef"), new byte[1]);
        // No decoder is installed here, so a RAW is just a file.
        onEventThread(() -> browsing.settings().otherFiles().set(true));
        URI raw = folder.resolve("X.nef").toUri();
        await(() -> browsing.folder().rows().entries().size(), 7);
        onEventThread(() -> browsing.selection().selectWhenListed(raw));
        await(this::leadName, "X.nef");

        onEventThread(() -> browsing.settings().pairs().set(true));
        await(() -> browsing.folder().rows().entries().size(), 6);
        await(this::leadName, "x.JPG");
        await(this::companionsOfLead, List.of(raw));

        onEventThread(() -> browsing.settings().pairs().set(false));
        await(() -> browsing.folder().rows().entries().size(), 7);
        await(this::companionsOfLead, List.of());
    }

    private List<URI> companionsOfLead() {
        return browsing.folder().rows().companionsOf(browsing.selection().lead().orElseThrow()).stream()
                .map(Entry::location)
                .toList();
    }

    private String leadName() {
        return browsing.selection().lead().map(Entry::name).orElse("");
    }

    private void awaitNames(String... names) throws Exception {
        await(() -> browsing.folder().rows().entries().stream().map(Entry::name).toList(), List.of(names));
    }

    private static <T> void await(Supplier<T> actual, T expected) throws Exception {
        T last = null;
        for (int tries = 0; tries < 1500 && !expected.equals(last); tries++) {
            Thread.sleep(10);
            last = CompletableFuture.supplyAsync(actual, EventQueue::invokeLater)
                    .get();
        }
        assertThat(last).isEqualTo(expected);
    }

    private static void onEventThread(Runnable code) throws Exception {
        EventQueue.invokeAndWait(code);
    }

    /** Stands in for the decoders, which this module does not depend on. */
    @ServiceProvider(service = ContentTypeResolver.class)
    public static final class ImageTypes implements ContentTypeResolver {
        @Override
        public Optional<String> forExtension(String extension) {
            return Optional.of("image/" + extension).filter(type -> type.matches("image/(png|jpg)"));
        }

        @Override
        public Optional<String> forHeader(byte[] header) {
            return Optional.empty();
        }
    }
}
