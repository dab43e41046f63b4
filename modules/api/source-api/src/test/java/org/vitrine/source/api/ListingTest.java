package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vitrine.source.api.Entries.file;
import static org.vitrine.source.api.Entries.folder;
import static org.vitrine.source.api.Entries.image;
import static org.vitrine.source.api.Entries.named;
import static org.vitrine.source.api.Entries.names;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.source.spi.Folder;

class ListingTest {
    private final Entry root = folder(
            "root",
            image("b"),
            folder("sub", image("c")),
            image(".dot"),
            file("a.txt").build());

    @Test
    void listsVisibleImagesAndFoldersUnlessAskedForMore() throws IOException {
        assertThat(names(Listing.of(root).toList())).containsExactly("b", "sub");
        assertThat(names(Listing.of(root).hidden(true).toList())).containsExactly("b", "sub", ".dot");
        assertThat(names(Listing.of(root).otherFiles(true).toList())).containsExactly("b", "sub", "a.txt");
    }

    @Test
    void aSortedWalkPutsEachFoldersContentsRightAfterIt() throws IOException {
        assertThat(names(Listing.of(root)
                        .recursive(true)
                        .sorted(Order.defaultFor(root))
                        .toList()))
                .containsExactly("sub", "c", "b");
    }

    @Test
    void binsAndThumbnailFoldersAreHiddenAndEnteredOnlyWhenOpened() throws IOException {
        for (String name :
                List.of("@eaDir", "#recycle", "@Recycle", ".@__thumb", "$RECYCLE.BIN", ".Trashes", ".Trash-1000")) {
            Entry bin = folder(name, folder("sub", image("old")));
            Listing walk = Listing.of(folder("root", bin, folder("Recycler", image("a"))))
                    .recursive(true);
            assertThat(names(walk.toList())).containsExactly("Recycler", "a");
            assertThat(names(walk.hidden(true).toList())).containsExactly(name, "Recycler", "a");
            assertThat(names(Listing.of(bin).recursive(true).toList())).containsExactly("sub", "old");
        }
    }

    @Test
    void aWalkStaysOutOfLinksBundlesHiddenAndSkippedFolders() throws IOException {
        Entry inside = image("inside");
        Entry tree = folder(
                "root",
                folder("link", inside).toBuilder().link(true).build(),
                folder("My.PhotosLibrary", inside),
                folder("skip", inside),
                folder(".git", inside),
                folder("open", image("seen")));
        assertThat(names(Listing.of(tree)
                        .entering(sub -> !sub.name().equals("skip"))
                        .toList()))
                .containsExactly("link", "My.PhotosLibrary", "skip", "open", "seen");
    }

    @Test
    void entriesArriveBeforeTheListingEnds() throws IOException {
        List<String> events = new ArrayList<>();
        Entry slow = named("slow")
                .folder(sink -> {
                    sink.accept(image("first"));
                    events.add("end");
                })
                .build();
        Listing.of(slow).stream(entry -> events.add(entry.name()));
        assertThat(events).containsExactly("first", "end");
    }

    @Test
    void aFailingSubfolderIsReportedAndTheWalkGoesOn() throws IOException {
        Entry denied = named("denied")
                .folder(sink -> {
                    sink.accept(image("early"));
                    throw new AccessDeniedException("denied");
                })
                .build();
        Entry buggy = named("buggy")
                .folder(sink -> {
                    throw new IllegalStateException("bug");
                })
                .build();
        List<String> events = new ArrayList<>();
        Listing.of(folder("root", denied, buggy, folder("fine", image("late"))))
                .recursive(true)
                .sorted(Order.AS_LISTED)
                .stream(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                events.add(entry.name());
            }

            @Override
            public void problem(Problem problem) {
                events.add(problem.cause());
            }
        });
        assertThat(events)
                .containsExactly(
                        "denied",
                        "early",
                        "permission denied",
                        "buggy",
                        "Test plugin failed: java.lang.IllegalStateException: bug",
                        "fine",
                        "late");
    }

    @Test
    void aSinksFailureEndsTheWholeWalk() {
        IOException full = new IOException("disk full");
        assertThatThrownBy(() -> Listing.of(root).recursive(true).stream(entry -> {
                    if (entry.name().equals("c")) {
                        throw full;
                    }
                }))
                .isSameAs(full);
    }

    @Test
    void anInterruptEndsASortedListing() {
        List<Entry> seen = new ArrayList<>();
        try {
            assertThatThrownBy(() -> Listing.of(root).sorted(Order.AS_LISTED).stream(entry -> {
                        seen.add(entry);
                        Thread.currentThread().interrupt();
                    }))
                    .isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(seen).hasSize(1);
    }

    @Test
    void aFolderThatHoldsItselfIsEnteredOnce() throws IOException {
        Entry[] self = new Entry[1];
        self[0] = named("self").folder(sink -> sink.accept(self[0])).build();
        assertThat(Listing.of(self[0]).recursive(true).toList()).hasSize(1);
    }

    @Test
    void aListOfAddressesIsEnteredOnlyWhenItIsOpened() throws IOException {
        Entry list = named("links")
                .folder(new Folder() {
                    @Override
                    public void list(EntrySink sink) throws IOException {
                        sink.accept(Entries.image("far"));
                    }

                    @Override
                    public boolean isListOfAddresses() {
                        return true;
                    }
                })
                .build();

        assertThat(Listing.of(folder("root", list)).recursive(true).toList()).containsExactly(list);
        assertThat(Listing.of(list).recursive(true).toList()).hasSize(1);
    }

    @Test
    void anEndlessGalleryEnds() {
        assertThatIOException()
                .isThrownBy(() -> Listing.of(endless()).recursive(true).toList())
                .withMessageContaining("limit of 64");
    }

    @Test
    void attributesAreLoadedForOneListingOrForAllUntilClosed() throws IOException {
        Listing listing = Listing.of(folder(
                "root",
                file("a.pic", new byte[] {'z'}).build(),
                file("fails.pic").build(),
                file("c.pic", new byte[] {'y'}).build()));
        assertThat(letters(listing)).containsExactly("", "", "");
        assertThat(letters(listing.with(TestPlugin.LETTER))).containsExactly("z…", "", "y…");
        assertThat(letters(listing.sorted(Order.by(Attributes.byId("letter").orElseThrow()))))
                .containsExactly("y…", "z…", "");
        try (Closeable always = Attributes.loadAlways(TestPlugin.LETTER)) {
            assertThat(letters(listing)).containsExactly("z…", "", "y…");
        }
        assertThat(letters(listing)).containsExactly("", "", "");
    }

    private static List<String> letters(Listing listing) throws IOException {
        return listing.toList().stream().map(TestPlugin.LETTER::text).toList();
    }

    private static Entry endless() {
        return file("page").remote(true).folder(sink -> sink.accept(endless())).build();
    }
}
