package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.SourceProvider;

public final class PluginScenarios extends AppScenario {

    public PluginScenarios(String name) {
        super(name);
    }

    public void testPaintingAndKeysGoOnWhileASourceBlocksForEver() throws Exception {
        StuckSource source = new StuckSource(Fixtures.solid(Color.GREEN));
        install(source);
        open("stuck:/album");
        Eventually.holds(
                "the source has listed what it will",
                () -> Ui.cellNames("Thumbnails").size() == StuckSource.STUCK_IMAGES + 1);
        Eventually.holds("reads are blocked", () -> source.blocked.get() > 2);

        view(0);
        Ui.awaitText("Loading...");
        screen.press("END");
        screen.awaitColour(Color.GREEN, Screen.at(canvas(), 0.5, 0.5));

        open(Fixtures.folder(files, Map.of("fine.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: fine.png");
        screen.awaitColour(Color.RED, Screen.at(cell(0), 0.5, 0.5));
    }

    public void testTheGridAndTheViewerDecodeASharedImageOnce() throws Exception {
        CountingDecoder decoder = new CountingDecoder();
        install(decoder);
        open(Fixtures.folder(
                files, Map.of("shared.count", CountingDecoder.SIGNATURE.getBytes(StandardCharsets.US_ASCII))));
        awaitCells("Image: shared.count");
        screen.awaitColour(Color.MAGENTA, Screen.at(cell(0), 0.5, 0.5));

        view(0);
        screen.moveTo(Screen.at(canvas(), 0.5, 0.5));
        Ui.awaitText("=  255, 0, 255");
        screen.press("Z");
        Ui.awaitText("200%");
        screen.awaitColour(Color.MAGENTA, Screen.at(canvas(), 0.1, 0.5));
        screen.awaitColour(Color.MAGENTA, Screen.at(Ui.boundsOf(Ui.named("Filmstrip")), 0.03, 0.5));

        assertEquals(1, decoder.decodes.get());
    }

    public void testAPictureShowsBeforeItsFolderIsListed() throws Exception {
        install(new StuckSource(Fixtures.solid(Color.GREEN)));

        open("stuck:/album#/9.png");

        screen.awaitColour(Color.GREEN, Screen.at(canvas(), 0.5, 0.5));
    }

    /** Never finishes its listing, and never delivers any image but the last. It ignores interrupts. */
    private static final class StuckSource implements SourceProvider {
        static final int STUCK_IMAGES = 8;

        final AtomicInteger blocked = new AtomicInteger();
        private final byte[] image;

        StuckSource(byte[] image) {
            this.image = image;
        }

        @Override
        public String displayName() {
            return "Stuck";
        }

        @Override
        public Set<String> schemes() {
            return Set.of("stuck");
        }

        @Override
        public Entry resolve(URI location) {
            Entry last = Entry.builder(URI.create(location + "#/9.png"), "9.png")
                    .content(() -> new ByteArrayInputStream(image))
                    .build();
            return Entry.builder(location, "album")
                    .folder(new Folder() {
                        @Override
                        public void list(EntrySink sink) throws IOException {
                            for (int i = 0; i < STUCK_IMAGES; i++) {
                                sink.accept(Entry.builder(URI.create(location + "#/" + i + ".png"), i + ".png")
                                        .content(StuckSource.this::block)
                                        .build());
                            }
                            sink.accept(last);
                            block().close();
                        }

                        @Override
                        public Optional<Entry> child(String name) {
                            return Optional.of(last);
                        }
                    })
                    .build();
        }

        private InputStream block() {
            blocked.incrementAndGet();
            new Semaphore(0).acquireUninterruptibly();
            return InputStream.nullInputStream();
        }
    }

    private static final class CountingDecoder implements Decoder {
        static final String SIGNATURE = "COUNT";
        private static final ImageFormat FORMAT = ImageFormat.of("Counted", "image/x-counted", "count");

        final AtomicInteger decodes = new AtomicInteger();

        @Override
        public String displayName() {
            return "Counting";
        }

        @Override
        public List<ImageFormat> formats() {
            return List.of(FORMAT);
        }

        @Override
        public Optional<ImageFormat> identify(byte[] header, String extension) {
            return Optional.of(FORMAT)
                    .filter(format -> new String(header, StandardCharsets.US_ASCII).equals(SIGNATURE));
        }

        @Override
        public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) {
            return new TiledImage() {
                @Override
                public ImageInfo info(int page) {
                    return ImageInfo.builder(format, new Size(600, 400)).build();
                }

                @Override
                public Pixels read(int page, int level, Region region) {
                    decodes.incrementAndGet();
                    int[] argb = new int[region.width() * region.height()];
                    Arrays.fill(argb, Color.MAGENTA.getRGB());
                    return Pixels.ofArgb(region.width(), region.height(), argb, false);
                }
            };
        }
    }
}
