package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

public final class MarksScenarios extends AppScenario {

    public MarksScenarios(String name) {
        super(name);
    }

    public void testKeysMarkAFileAZipEntryAndARemoteImageAlike() throws Exception {
        Map<String, byte[]> one = Map.of("a.png", Fixtures.solid(new Color(0x102030)));
        Path zip = Files.write(files.resolveSibling("a.zip"), Fixtures.zip(one));
        try (GalleryServer server = new GalleryServer(one)) {
            for (Object source : List.of(Fixtures.folder(files, one), zip, server.url())) {
                open(source);
                awaitCells("Image: a.png");
                select(0);

                screen.press("F", "3", "8");

                awaitCells("Image: a.png, favourite, 3 stars, Green");
            }
        }
    }

    public void testASearchWithoutMatchesSaysSo() throws Exception {
        open("marks:/search/nothinglikeit");

        Ui.awaitText("No marked image matches");
    }

    public void testUndoAndRedoCoverAnEditOfTheWholeSelection() throws Exception {
        openTwo(0x203040);
        screen.press("ctrl A", "X");
        awaitCells("Image: a.png, rejected", "Image: b.png, rejected");

        screen.press("ctrl Z");
        awaitCells("Image: a.png", "Image: b.png");
        screen.press("ctrl shift Z");
        awaitCells("Image: a.png, rejected", "Image: b.png, rejected");
    }

    public void testCullingAdvancesInTheViewerAndTheFilterKeepsTheBest() throws Exception {
        openTwo(0x304050);
        view(0);
        runAction("Marks", "org.vitrine.annotate.advance");
        screen.press("2");
        Ui.awaitText("2 / 2");
        screen.press("5", "ESCAPE");
        runAction("Marks", "org.vitrine.annotate.advance");
        awaitCells("Image: a.png, 2 stars", "Image: b.png, 5 stars");

        screen.click(Ui.boundsOf(Ui.named("Show only: 4 stars")));
        awaitCells("Image: b.png, 5 stars");
        Ui.awaitText("1 image, filtered");
        screen.click(Ui.boundsOf(Ui.named("Show only: 4 stars")));
        awaitCells("Image: a.png, 2 stars", "Image: b.png, 5 stars");
    }

    public void testTagsAndNotesAreTypedWithoutMarkingAndTheSearchFindsThem() throws Exception {
        openTwo(0x405060);
        screen.press("T");
        Eventually.holds("the tag field has the keyboard", () -> Ui.hasFocus("Add tags"));
        screen.type("fox");
        screen.press("ENTER", "ENTER");
        awaitCells("Image: a.png, fox", "Image: b.png");

        select(1);
        screen.press("N");
        Eventually.holds("the note has the keyboard", () -> Ui.hasFocus("Note"));
        screen.type("five foxes");
        screen.press("ESCAPE");
        awaitCells("Image: a.png, fox", "Image: b.png, has a note");

        search("five");
        awaitMatches("Image: b.png, has a note");
    }

    public void testATagEditDoesNotListItsFolderAgain() throws Exception {
        byte[] image = Fixtures.solid(Color.GRAY);
        AtomicInteger listings = new AtomicInteger();
        install(new SourceProvider() {
            @Override
            public String displayName() {
                return "Slow";
            }

            @Override
            public Set<String> schemes() {
                return Set.of("slow");
            }

            @Override
            public Entry resolve(URI location) {
                return Entry.builder(location, "slow")
                        .folder(sink -> {
                            listings.incrementAndGet();
                            for (int i = 0; i < 1500; i++) {
                                sink.accept(Entry.builder(location.resolve(i + ".png"), i + ".png")
                                        .content(() -> new ByteArrayInputStream(image))
                                        .build());
                            }
                        })
                        .build();
            }
        });
        open("slow:/folder/");
        Ui.awaitText("1,500 images");
        select(0);
        int before = listings.get();

        screen.press("ctrl A", "T");
        Eventually.holds("the tag field has the keyboard", () -> Ui.hasFocus("Add tags"));
        screen.type("sea");
        screen.press("ENTER", "ENTER");

        Eventually.equal(
                "Image: 1499.png, sea", () -> Ui.cellNames("Thumbnails").get(1499));
        assertEquals(before, listings.get());
    }

    /** Each test has pictures of its own, since marks follow a picture's content. */
    private void openTwo(int rgb) throws Exception {
        open(Fixtures.folder(
                files, Map.of("a.png", Fixtures.solid(new Color(rgb)), "b.png", Fixtures.solid(new Color(rgb + 1)))));
        awaitCells("Image: a.png", "Image: b.png");
        select(0);
    }
}
