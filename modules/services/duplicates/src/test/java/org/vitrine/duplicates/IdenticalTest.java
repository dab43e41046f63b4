package org.vitrine.duplicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vitrine.duplicates.api.DuplicateFinder.Likeness.IDENTICAL;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

class IdenticalTest {
    @TempDir
    Path folder;

    private Album album;
    private Path original;

    @BeforeEach
    void makeTwoPictures() throws IOException {
        album = new Album(folder);
        original = album.write("photos/a.png", Album.scene(1));
        album.write("photos/b.png", Album.scene(2));
    }

    @Test
    void aFolderIsComparedWithAZipAndAGalleryThatStatesNoSizes() throws IOException {
        album.zip("old.zip", original);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestURI().getPath().endsWith(".json")
                    ? "[\"web.png\", \"x/../%77eb.png\"]".getBytes(StandardCharsets.UTF_8)
                    : Files.readAllBytes(original);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            String gallery = "http://127.0.0.1:" + server.getAddress().getPort() + "/gallery.json";
            assertThat(album.find(IDENTICAL, "old.zip", "photos", gallery))
                    .containsExactly("zipped-a.png a.png web.png");
            assertThat(album.problems()).isEmpty();
        } finally {
            server.stop(0);
        }
    }

    @Test
    void routesToOneFileAreNotCopies() throws IOException {
        Files.createSymbolicLink(folder.resolve("photos/0-link.png"), original);
        Files.createLink(folder.resolve("photos/hard.png"), original);
        Files.createSymbolicLink(folder.resolve("again"), folder.resolve("photos"));
        Files.writeString(folder.resolve("gallery.json"), "[\"photos/0-link.png\", \"again/a.png\"]");
        String[] routes = {"gallery.json", "photos", "photos", "again", ".", "photos/a.png"};
        assertThat(album.find(IDENTICAL, routes)).isEmpty();

        album.zip("old.zip", original);
        Files.createSymbolicLink(folder.resolve("0-link.zip"), folder.resolve("old.zip"));
        assertThat(album.find(IDENTICAL, routes)).containsExactly("a.png zipped-a.png");
    }

    @Test
    void filesOfOneSizeThatDifferOnlyAtTheEndAreNotCopies() throws IOException {
        byte[] bytes = Files.readAllBytes(album.write("big/1.bmp", Album.scene(3)));
        Files.write(folder.resolve("big/2.bmp"), bytes);
        bytes[bytes.length - 1]++;
        Files.write(folder.resolve("big/3.bmp"), bytes);
        assertThat(album.find(IDENTICAL, "big")).containsExactly("1.bmp 2.bmp");
    }

    @Test
    void aFileIsReadOnlyAsFarAsItTakesToTellItApart() throws IOException {
        AtomicLong read = new AtomicLong();
        List<Entry> images =
                List.of(counted(1, 1_000_000, read), counted(2, 1_000_000, read), counted(3, 999_999, read));
        assertThat(DuplicateFinder.getDefault().find(images, IDENTICAL, album.problems()::add))
                .isEmpty();
        assertThat(read).hasValue(2 * 64 * 1024);
    }

    @Test
    void emptyFilesAndEqualTileDescriptorsAreNotCopies() throws IOException {
        for (String name : List.of("1", "2")) {
            Files.createFile(folder.resolve(name + ".jpg"));
            Files.writeString(
                    folder.resolve(name + ".dzi"),
                    "<Image TileSize='254' Overlap='1' Format='jpg'><Size Width='9' Height='9'/></Image>");
        }
        assertThat(album.entry("1.dzi").kind()).isEqualTo(Entry.Kind.IMAGE);
        assertThat(album.find(IDENTICAL, ".")).isEmpty();
    }

    @Test
    void whatCannotBeReadIsReportedAndTheRestIsSearched() throws IOException {
        Files.copy(original, folder.resolve("photos/c.png"));
        Files.createSymbolicLink(folder.resolve("photos/broken.png"), folder.resolve("nothing"));
        Files.writeString(folder.resolve("notes.txt"), "words");
        assertThat(album.find(IDENTICAL, "notes.txt", "photos")).containsExactly("a.png c.png");
        assertThat(album.problems())
                .extracting(Problem::input)
                .containsExactly(
                        folder.resolve("notes.txt").toString(),
                        folder.resolve("photos/broken.png").toString());
    }

    @Test
    void anInterruptEndsASearchThatIsStuckInARead() throws Exception {
        Thread caller = Thread.currentThread();
        CountDownLatch released = new CountDownLatch(1);
        Entry stuck = Entry.builder(URI.create("test:/stuck.png"), "stuck.png")
                .contentType("image/png")
                .content(() -> {
                    caller.interrupt();
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        released.countDown();
                    }
                    throw new InterruptedIOException();
                })
                .build();
        assertThatThrownBy(() -> DuplicateFinder.getDefault().find(List.of(stuck), IDENTICAL, problem -> {}))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(released.await(1, TimeUnit.MINUTES)).isTrue();
    }

    private static Entry counted(int seed, int size, AtomicLong read) {
        byte[] bytes = new byte[size];
        new Random(seed).nextBytes(bytes);
        return Entry.builder(URI.create("test:/" + seed), seed + ".png")
                .contentType("image/png")
                .size(size)
                .content(() -> new ByteArrayInputStream(bytes) {
                    @Override
                    public void close() {
                        read.addAndGet(pos);
                    }
                })
                .build();
    }
}
