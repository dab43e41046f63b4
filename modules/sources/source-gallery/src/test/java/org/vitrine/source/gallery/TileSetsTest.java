package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.gallery.tiles.IiifDecoder;

class TileSetsTest extends SiteFixture {
    // Odd sides, so that every level has to round.
    private static final Size FULL = new Size(701, 499);

    @ParameterizedTest
    @CsvSource({
        "--layout=dz --overlap=3, out.dzi",
        "--layout=dz --suffix=.png, out.dzi",
        "--layout=iiif, out/info.json",
        "--layout=iiif3, out/info.json"
    })
    void everyLevelOfVipsOutputShowsThePicture(String options, String descriptor) throws Exception {
        dzsave("out", options);
        for (URI location :
                List.of(site.at(descriptor), folder.resolve(descriptor).toUri())) {
            try (TiledImage image = open(location)) {
                assertThat(image.info(0).isTiled()).isTrue();
                assertThat(image.info(0).levels()).startsWith(FULL, new Size(351, 250), new Size(176, 125));
                checkAllLevels(image);
            }
        }
    }

    @Test
    void readsATileSetInsideAZip() throws Exception {
        dzsave("out.zip", "--layout=dz");
        Entry descriptor =
                Listing.of(Sources.resolve(site.at("out.zip"))).otherFiles(true).recursive(true).toList().stream()
                        .filter(entry -> entry.extension().equals("dzi"))
                        .findFirst()
                        .orElseThrow();
        checkAllLevels(open(descriptor.location()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "@context": "http://library.stanford.edu/iiif/image-api/1.1/context.json", "tile_width": 512, "scale_factors": [1, 2] | 512,/0/native.jpg
        "@context": "http://iiif.io/api/image/2/context.json", "tiles": [{"width": 512, "scaleFactors": [1, 2]}] | 512,/0/default.jpg
        "@context": "http://iiif.io/api/image/3/context.json", "profile": "level1" | 512,512/0/default.jpg
        """)
    void aRegionOfAHugeImageCostsOnlyItsTilesInTheCanonicalForm(String description, String form) throws IOException {
        List<String> tiles = List.of("big/102400,0,1024,1024/" + form, "big/103424,0,1024,1024/" + form);
        for (String tile : tiles) {
            write(tile, new Size(512, 512));
        }
        TiledImage image =
                open(site.put("big/info.json", "{\"width\": 200000, \"height\": 100000, " + description + "}"));
        image.read(0, 1, new Region(51_500, 10, 400, 400));
        image.read(0, 1, new Region(51_600, 20, 400, 400));
        assertThat(site.requests()).containsExactlyInAnyOrder("big/info.json", tiles.get(0), tiles.get(1));
    }

    @Test
    void aStaticServiceWithoutTilesGivesItsListedSizesFromItsId() throws IOException {
        write("home/full/full/0/default.jpg", FULL);
        write("home/full/140,100/0/default.jpg", new Size(140, 100));
        TiledImage image = open(site.put("copy.json", """
            {"@context": "http://iiif.io/api/image/2/context.json", "@id": "BASE/home", "width": 701, "height": 499,
             "profile": ["http://iiif.io/api/image/2/level0.json"], "sizes": [{"width": 140, "height": 100}]}"""));
        assertThat(image.info(0).levels()).containsExactly(FULL, new Size(140, 100));
        checkAllLevels(image);
    }

    @Test
    void aRemoteDescriptorNeverLeadsToALocalFile() throws IOException {
        write("local/0/0_0.jpg", new Size(1, 1));
        String dzi = "<Image TileSize='9' Format='jpg' Url='%s'><Size Width='1' Height='1'/></Image>";
        String iiif = "{type: 'ImageService3', width: 1, height: 1, id: '%s'}";
        for (String descriptor : List.of(dzi, iiif)) {
            TiledImage image = open(site.put(
                    descriptor.length() + ".txt",
                    descriptor.formatted(folder.resolve("local").toUri())));
            assertThatIOException()
                    .isThrownBy(() -> image.read(0, 0, new Region(0, 0, 1, 1)))
                    .withMessageContaining("only http and https");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Image TileSize='9' Format='jpg' Url='BASE/far'><Size Width='1' Height='1'/></Image>",
                "{type: 'ImageService3', width: 1, height: 1, id: 'BASE/far'}"
            })
    void aLocalDescriptorNeverLeadsToAHost(String descriptor) throws IOException {
        TiledImage image = open(local("saved.txt", descriptor));

        assertThatIOException()
                .isThrownBy(() -> image.read(0, 0, new Region(0, 0, 1, 1)))
                .withMessageContaining("tiles are on localhost");
        assertThat(site.requests()).isEmpty();
    }

    @Test
    void aBadTileIsNamedAndSparesTheOthers() throws Exception {
        dzsave("out", "--layout=dz");
        site.on("out_files/10/0_0.jpeg", exchange -> exchange.sendResponseHeaders(403, -1));
        site.put("out_files/10/1_0.jpeg", "<html>");
        write("out_files/10/2_0.jpeg", new Size(1500, 1500));
        TiledImage image = open(site.at("out.dzi"));
        List<String> messages =
                List.of("0_0.jpeg: the server forbids", "1_0.jpeg: it is not a JPEG", "2_0.jpeg: it is much larger");
        for (int column = 0; column < messages.size(); column++) {
            Region region = new Region(column * 128, 0, 10, 10);
            assertThatIOException()
                    .isThrownBy(() -> image.read(0, 0, region))
                    .withMessageContaining(messages.get(column));
        }
        check(image, 0, new Region(400, 300, 200, 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <Image TileSize='0' Format='jpg'><Size Width='1' Height='1'/></Image> | "TileSize"
        <Image TileSize='9' Format='jpg'><Size Width='1' Height=1/></Image>   | not valid XML at line 1
        {type: 'ImageService3', width: 99999999999, height: 1}                | "width"
        """)
    void aBadDescriptorSaysWhatIsWrong(String text, String message) {
        assertThatIOException().isThrownBy(() -> open(local("d", text))).withMessageContaining(message);
    }

    @Test
    void tilesThatWereSkippedAsBlankAreWhiteButAMissingSetIsAnError() throws Exception {
        BufferedImage slide = new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB);
        slide.getGraphics().fillRect(100, 0, 500, 400);
        ImageIO.write(slide, "png", folder.resolve("slide.png").toFile());
        String[] dzsave = {"vips", "dzsave", "slide.png", "slide", "--skip-blanks=5"};
        assertThat(new ProcessBuilder(dzsave).directory(folder.toFile()).start().waitFor())
                .isZero();
        assertThat(folder.resolve("slide_files/10/2_1.jpeg")).doesNotExist();

        Pixels row = open(site.at("slide.dzi")).read(0, 0, new Region(0, 390, 600, 1));
        assertThat(IntStream.of(10, 590).map(x -> row.channels().get(0).get(x, 0) & 0xFF))
                .containsExactly(0, 255);
        URI alone = local("alone.dzi", Files.readString(folder.resolve("slide.dzi")));
        assertThatIOException()
                .isThrownBy(() -> open(alone).read(0, 0, new Region(0, 0, 1, 1)))
                .withMessageContaining("no such file");
    }

    @Test
    void aRemoteDescriptorsTilesMayBeAtItsIdAlone() throws Exception {
        dzsave("out", "--layout=iiif3");

        checkAllLevels(open(site.put("elsewhere/info.json", Files.readString(folder.resolve("out/info.json")))));
    }

    @Test
    void aServiceWithoutTilesIsAskedForNoMoreThanItsLimit() throws IOException {
        write("small/400,0,301,400/301,400/0/default.jpg", new Size(301, 400));
        TiledImage image = open(site.put(
                "small/info.json",
                "{type: 'ImageService3', profile: 'level1', width: 701, height: 499, maxWidth: 400}"));

        assertThat(image.read(0, 0, new Region(450, 10, 10, 10)).size()).isEqualTo(new Size(10, 10));
    }

    @Test
    void twoCanvasesCutFromOneImageAreTwoImagesThatReopen() throws Exception {
        dzsave("out", "--layout=iiif3");
        String canvas =
                "{type: 'Canvas', items: [{items: [{body: {type: 'SpecificResource', selector: {type: 'ImageApiSelector', %s},"
                        + " source: {id: 'x.jpg', type: 'Image', service: [{id: 'BASE/out', type: 'ImageService3'}]}}}]}]}";
        List<Entry> cuts = Listing.of(Sources.resolve(site.put(
                        "m.json",
                        "{id: 'm', type: 'Manifest', items: [" + canvas.formatted("region: '300,200,400,100'") + ", "
                                + canvas.formatted("region: 'pct:0,0,50,100', rotation: '90'") + "]}")))
                .toList();

        TiledImage first = open(cuts.get(0).location());
        assertThat(first.info(0).size()).isEqualTo(new Size(400, 100));
        Color corner = new Color(
                first.read(0, 0, new Region(0, 0, 1, 1)).channels().get(0).get(0, 0));
        assertThat(corner.getRed()).isCloseTo(colour(300, 200, FULL).getRed(), within(8));
        assertThat(corner.getGreen()).isCloseTo(colour(300, 200, FULL).getGreen(), within(8));
        ImageInfo turned = open(cuts.get(1).location()).info(0);
        assertThat(turned.orientation().apply(turned.levels().get(0))).isEqualTo(new Size(499, 351));
    }

    @Test
    void aManifestIsNoImage() {
        byte[] manifest = """
            {"@context": "http://iiif.io/api/presentation/2/context.json",
             "logo": {"service": {"@context": "http://iiif.io/api/image/2/context.json"}}}""".getBytes(StandardCharsets.UTF_8);
        assertThat(new IiifDecoder().identify(manifest, "json")).isEmpty();
    }

    private static TiledImage open(URI location) throws IOException {
        Entry entry = Sources.resolve(location);
        assertThat(entry.isFolder()).isFalse();
        for (Decoder decoder : Lookup.getDefault().lookupAll(Decoder.class)) {
            Optional<ImageFormat> format = decoder.identify(entry.readHeader(), entry.extension());
            if (format.isPresent()) {
                return decoder.open(entry, Bytes.of(entry.readHeader()), format.get());
            }
        }
        throw new AssertionError("No decoder knows " + location);
    }

    private static void checkAllLevels(TiledImage image) throws IOException {
        List<Size> levels = image.info(0).levels();
        for (int level = 0; level < levels.size(); level++) {
            Size size = levels.get(level);
            check(image, level, new Region(5, 7, size.width() - 5, size.height() - 7));
        }
    }

    private static void check(TiledImage image, int level, Region region) throws IOException {
        Size size = image.info(0).levels().get(level);
        int[] argb = (int[]) image.read(0, level, region).channels().get(0).getPixels();
        int worst = 0;
        for (int i = 0; i < argb.length; i++) {
            Color expected = colour(region.x() + i % region.width(), region.y() + i / region.width(), size);
            Color actual = new Color(argb[i]);
            worst = Math.max(
                    worst,
                    Math.abs(expected.getRed() - actual.getRed()) + Math.abs(expected.getGreen() - actual.getGreen()));
        }
        assertThat(worst).as("level %d", level).isLessThan(20);
    }

    /** Red grows to the right and green downwards, so a misplaced tile shows. */
    private static Color colour(int x, int y, Size size) {
        return new Color(255 * x / size.width(), 255 * y / size.height(), 100);
    }

    private Path write(String name, Size size) throws IOException {
        BufferedImage picture = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_3BYTE_BGR);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                picture.setRGB(x, y, colour(x, y, size).getRGB());
            }
        }
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        ImageIO.write(picture, name.endsWith("png") ? "png" : "jpg", file.toFile());
        return file;
    }

    private void dzsave(String out, String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "vips",
                "dzsave",
                write("in.png", FULL).toString(),
                folder.resolve(out).toString(),
                "--tile-size=128",
                "--id=" + site.at("").toString().replaceFirst("/$", "")));
        command.addAll(List.of(options.split(" ")));
        Process vips = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(vips.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(vips.waitFor()).as(output).isZero();
    }
}
