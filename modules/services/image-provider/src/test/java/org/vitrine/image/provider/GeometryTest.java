package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;

class GeometryTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int BLUE = 0x0000ff;
    private static final int WHITE = 0xffffff;

    private final Studio studio;

    GeometryTest(@TempDir Path caches) {
        studio = new Studio(caches);
    }

    /** The stored corners are red, green, blue and white, in reading order. */
    @AfterEach
    void awaitBuilds() {
        studio.awaitBuilds();
    }

    @ParameterizedTest
    @CsvSource({"1,RGBW", "2,GRWB", "3,WBGR", "4,BWRG", "5,RBGW", "6,BRWG", "7,WGBR", "8,GWRB"})
    void thumbnailOverviewTileAndRenderAreAllUpright(int exif, String corners) throws IOException {
        Scene scene = new Scene(1301, 901, (x, y) -> y < 450 ? (x < 650 ? RED : GREEN) : (x < 650 ? BLUE : WHITE));
        scene.info.orientation(Orientation.ofExif(exif));
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();
        Size full = exif < 5 ? new Size(1301, 901) : new Size(901, 1301);

        assertThat(List.of(
                        provider.load(Studio.thumbnail(image)),
                        provider.load(Studio.overview(image)),
                        provider.render(image, 0, new Region(300, 300, 500, 500), new Size(50, 50)),
                        provider.load(new Request.Tile(image, 0, 2, 0, 0))))
                .allSatisfy(picture -> {
                    assertThat(picture.description().size()).isEqualTo(full);
                    assertThat(cornersOf(picture)).isEqualTo(corners);
                });
    }

    @ParameterizedTest
    @CsvSource({"1,false", "3,false", "6,false", "8,true", "7,true"})
    void aLevelsPixelsCoverTheirSquaresFromTheUprightTopLeft(int exif, boolean tiled) throws IOException {
        Scene scene = Scene.noise(1101, 1031);
        scene.info.orientation(Orientation.ofExif(exif)).tiled(tiled);
        Entry image = studio.add(scene);
        ImageProvider provider = studio.providerWithSmallHeap();
        Size full = provider.describe(image, 0).size();
        Picture exact = provider.render(image, 0, Region.of(full), full);

        for (Request.Tile tile : List.of(
                new Request.Tile(image, 0, 0, 1, 1),
                new Request.Tile(image, 0, 1, 0, 0),
                new Request.Tile(image, 0, 1, 1, 1))) {
            Picture picture = provider.load(tile);
            Region region = tile.region(full);
            assertThat(picture.pixels().size()).isEqualTo(region.size());
            int worst = 0;
            for (int y = 0; y < region.height(); y++) {
                for (int x = 0; x < region.width(); x++) {
                    int expected = meanBlue(exact, region.x() + x, region.y() + y, 1 << tile.level());
                    worst = Math.max(worst, Math.abs(expected - (Studio.rgb(picture, x, y) & 0xff)));
                }
            }
            assertThat(worst).isLessThanOrEqualTo(tile.level());
        }
    }

    @Test
    void tilesFromAnUnevenLevelMeetWithoutASeam() throws IOException {
        Scene scene = new Scene(6000, 900, (x, y) -> (x + y) % 23 < 4 ? WHITE : 0);
        scene.info.tiled(true).level(new Size(2222, 333));
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();

        Picture across = provider.render(image, 0, new Region(2000, 0, 96, 800), new Size(24, 200));
        Picture left = provider.load(new Request.Tile(image, 0, 2, 0, 0));
        Picture right = provider.load(new Request.Tile(image, 0, 2, 1, 0));

        for (int x = 500; x < 524; x++) {
            assertThat((x < 512 ? left : right).image().getRGB(x % 512, 0, 1, 200, null, 0, 1))
                    .isEqualTo(across.image().getRGB(x - 500, 0, 1, 200, null, 0, 1));
        }
        assertThat(scene.levelsRead).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"1,1200000", "1200000,1"})
    void aLineOfPixelsKeepsItsFarEnd(int width, int height) throws IOException {
        Entry image = studio.add(new Scene(width, height, (x, y) -> x + y >= 1_100_000 ? RED : BLUE));
        ImageProvider provider = studio.provider();

        for (Request request : List.of(
                Studio.overview(image),
                new Request.Tile(image, 0, 0, (width - 1) / 512, (height - 1) / 512),
                new Request.Tile(image, 0, 14, 0, 0))) {
            assertThat(cornersOf(provider.load(request))).endsWith("R");
        }
    }

    @Test
    void calibratedLengthsTurnWithTheImage() throws IOException {
        Scene scene = Scene.flat(4, 2, 0);
        scene.info.orientation(Orientation.ROTATE_90).calibration(new Calibration(2, 3, "mm", 0, 1, ""));

        assertThat(studio.provider().describe(studio.add(scene), 0).calibration())
                .isEqualTo(new Calibration(3, 2, "mm", 0, 1, ""));
    }

    private static int meanBlue(Picture picture, int x, int y, int side) {
        int sum = 0;
        int count = 0;
        for (int j = y * side; j < Math.min((y + 1) * side, picture.pixels().height()); j++) {
            for (int i = x * side; i < Math.min((x + 1) * side, picture.pixels().width()); i++, count++) {
                sum += Studio.rgb(picture, i, j) & 0xff;
            }
        }
        return Math.round((float) sum / count);
    }

    private static String cornersOf(Picture picture) {
        Map<Integer, String> names = Map.of(RED, "R", GREEN, "G", BLUE, "B", WHITE, "W");
        int right = picture.pixels().width() - 1;
        int bottom = picture.pixels().height() - 1;
        return IntStream.range(0, 4)
                .mapToObj(corner -> names.get(Studio.rgb(picture, corner % 2 * right, corner / 2 * bottom)))
                .collect(Collectors.joining());
    }
}
