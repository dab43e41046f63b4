package org.vitrine.duplicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.duplicates.api.DuplicateFinder.Likeness.IDENTICAL;
import static org.vitrine.duplicates.api.DuplicateFinder.Likeness.SIMILAR;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.OwnThumbnail;

class SimilarTest {
    @TempDir
    Path folder;

    private Album album;

    @BeforeEach
    void openAlbum() {
        album = new Album(folder);
    }

    @Test
    void resizedAndRecompressedCopiesFollowTheirOriginal() throws IOException {
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            album.write("a/small" + i + ".jpg", Album.resized(Album.scene(i), 130, 87));
            album.write("b/large" + i + ".png", Album.scene(i));
            expected.add("large" + i + ".png small" + i + ".jpg");
        }
        assertThat(album.find(SIMILAR, "a", "b")).isEqualTo(expected);
        assertThat(album.find(IDENTICAL, "a", "b")).isEmpty();
    }

    @Test
    void aTinyCopyIsFoundThoughItsEdgesBleed() throws IOException {
        for (int i = 0; i < 12; i++) {
            album.write(i + ".png", Album.scene(i));
            album.write(i + ".jpg", Album.resized(Album.scene(i), 66, 44));
        }
        assertThat(album.find(SIMILAR, ".")).hasSize(12);
    }

    @Test
    void aCopyKnowsItsDimensionsAndWhetherItIsExact() throws IOException {
        album.zip("b.zip", album.write("a.png", Album.scene(1)));
        album.write("c.jpg", Album.resized(Album.scene(1), 300, 200));
        List<Copy> copies = album.groups(SIMILAR, ".").get(0).copies();
        assertThat(copies).extracting(Copy::exact).containsExactly(true, true, false);
        assertThat(copies)
                .extracting(copy -> copy.dimensions().orElseThrow().width())
                .containsExactly(600, 600, 300);
    }

    @Test
    void aCopyThatIsTurnedByItsExifTagIsComparedUpright() throws IOException {
        BufferedImage scene = Album.scene(1);
        album.write("upright.png", scene);
        Path turned = album.write("turned.jpg", Album.drawn(200, 300, Color.BLACK, g -> {
            g.translate(0, 300);
            g.rotate(-Math.PI / 2);
            g.drawImage(Album.resized(scene, 300, 200), 0, 0, null);
        }));
        assertThat(album.find(SIMILAR, ".")).isEmpty();

        byte[] jpeg = Files.readAllBytes(turned);
        String startAndOrientation6 = "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000";
        Files.write(turned, HexFormat.of().parseHex(startAndOrientation6));
        Files.write(turned, Arrays.copyOfRange(jpeg, 2, jpeg.length), StandardOpenOption.APPEND);
        assertThat(album.find(SIMILAR, ".")).containsExactly("upright.png turned.jpg");
    }

    @Test
    void aGradientAndASymmetricDrawingAreFoundToo() throws IOException {
        BufferedImage gradient = Album.drawn(600, 400, Color.BLACK, g -> {
            g.setPaint(new GradientPaint(0, 0, Color.BLUE, 600, 0, Color.YELLOW));
            g.fillRect(0, 0, 600, 400);
        });
        BufferedImage disc = Album.drawn(600, 400, Color.WHITE, g -> {
            g.setColor(Color.RED);
            g.fillOval(200, 100, 200, 200);
        });
        album.write("1.png", gradient);
        album.write("1.jpg", Album.resized(gradient, 210, 140));
        album.write("2.png", disc);
        album.write("2.jpg", Album.resized(disc, 210, 140));
        assertThat(album.find(SIMILAR, ".")).containsExactly("1.png 1.jpg", "2.png 2.jpg");
    }

    @Test
    void blankPicturesMatchOnlyByTheirBytes() throws IOException {
        for (int i = 0; i < 8; i++) {
            int place = 20 + 30 * i;
            album.write("flat" + i + ".png", Album.drawn(300, 200, new Color(i, i, i), g -> {}));
            album.write("speck" + i + ".png", Album.drawn(300, 200, Color.WHITE, g -> {
                g.setColor(Color.BLACK);
                g.fillRect(place, 50, 2, 2);
            }));
        }
        Files.copy(folder.resolve("flat0.png"), folder.resolve("twin.png"));
        assertThat(album.find(SIMILAR, ".")).containsExactly("flat0.png twin.png");
    }

    @Test
    void pagesOfOneLayoutAreNotCopies() throws IOException {
        Random random = new Random(1);
        for (int page = 0; page < 10; page++) {
            album.write(page + ".png", Album.drawn(420, 600, Color.WHITE, g -> {
                g.setColor(Color.GRAY);
                for (int y = 50; y < 550; y += 12) {
                    for (int x = 40, word = 0; x < 380; x += word + 5) {
                        word = 6 + random.nextInt(36);
                        g.fillRect(x, y, Math.min(word, 380 - x), 6);
                    }
                }
            }));
        }
        assertThat(album.find(SIMILAR, ".")).isEmpty();
    }

    @Test
    void anotherShapeOrAGreyVersionIsNotACopy() throws IOException {
        BufferedImage scene = Album.scene(1);
        album.write("colour.png", scene);
        album.write("squeezed.png", Album.resized(scene, 400, 400));
        album.write("grey.png", Album.drawn(600, 400, Color.BLACK, g -> {
            for (int i = 0; i < 600 * 400; i++) {
                Color pixel = new Color(scene.getRGB(i % 600, i / 600));
                int grey = (299 * pixel.getRed() + 587 * pixel.getGreen() + 114 * pixel.getBlue()) / 1000;
                g.setColor(new Color(grey, grey, grey));
                g.fillRect(i % 600, i / 600, 1, 1);
            }
        }));
        assertThat(album.find(SIMILAR, ".")).isEmpty();
    }

    @Test
    void aSlowFadeDoesNotChainItsEndsTogether() throws IOException {
        BufferedImage from = Album.resized(Album.scene(1), 150, 100);
        BufferedImage to = Album.resized(Album.scene(2), 150, 100);
        for (int step = 0; step <= 50; step++) {
            float share = step / 50f;
            album.write(step + ".png", Album.drawn(150, 100, Color.BLACK, g -> {
                g.drawImage(from, 0, 0, null);
                g.setComposite(AlphaComposite.SrcOver.derive(share));
                g.drawImage(to, 0, 0, null);
            }));
        }
        assertThat(album.groups(SIMILAR, "."))
                .hasSizeGreaterThan(3)
                .allMatch(group -> group.copies().size() < 15);
    }

    @Test
    void aPlaceholderThumbnailDoesNotMakeAGallerysImagesAlike() throws IOException {
        for (int i = 0; i < 3; i++) {
            album.write(i + ".png", Album.scene(i));
        }
        Files.writeString(
                folder.resolve("gallery.json"),
                "[{\"url\": \"1.png\", \"thumbnail\": \"0.png\"}, {\"url\": \"2.png\", \"thumbnail\": \"0.png\"}]");
        assertThat(Listing.of(album.entry("gallery.json")).toList())
                .hasSize(2)
                .allMatch(image -> image.abilities().lookup(OwnThumbnail.class) != null);
        assertThat(album.find(SIMILAR, "gallery.json")).isEmpty();
    }

    @Test
    void aDamagedCopyIsReportedAndNotOfferedInPlaceOfTheWholeOne() throws IOException {
        byte[] jpeg = Files.readAllBytes(album.write("whole.jpg", Album.scene(1)));
        Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(jpeg, jpeg.length - 20));
        assertThat(album.find(SIMILAR, ".")).isEmpty();
        assertThat(album.problems())
                .extracting(Problem::input)
                .containsExactly(folder.resolve("cut.jpg").toString());
    }
}
