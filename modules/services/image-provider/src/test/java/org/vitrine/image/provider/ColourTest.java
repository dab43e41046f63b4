package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Range;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;

class ColourTest {
    private final Studio studio;

    ColourTest(@TempDir Path caches) {
        studio = new Studio(caches);
    }

    @Test
    void aProfileThatSwapsRedAndBlueShowsRedAsBlue() throws IOException {
        ICC_Profile swapped = ICC_Profile.getInstance(profile(ColorSpace.CS_sRGB));
        byte[] red = swapped.getData(ICC_Profile.icSigRedColorantTag);
        swapped.setData(ICC_Profile.icSigRedColorantTag, swapped.getData(ICC_Profile.icSigBlueColorantTag));
        swapped.setData(ICC_Profile.icSigBlueColorantTag, red);
        Scene scene = Scene.flat(300, 200, 0x80ff0000).withAlpha();
        scene.info.profile(swapped.getData());

        Picture picture = show(scene);

        assertThat(Studio.distance(Studio.rgb(picture, 299, 199), 0x0000ff)).isLessThanOrEqualTo(2);
        assertThat(picture.image().getRGB(0, 0) >>> 24).isEqualTo(0x80);
        assertThat(picture.pixels().channels().get(0).get(0)).isEqualTo(0x80ff0000);
    }

    @Test
    void anSrgbOrBrokenProfileCostsNoCopy() throws IOException {
        for (byte[] profile : List.of(profile(ColorSpace.CS_sRGB), new byte[200])) {
            Scene scene = Scene.flat(4, 4, 0x123456);
            scene.info.profile(profile);

            Picture picture = show(scene);

            assertThat(picture.image().getType()).isEqualTo(BufferedImage.TYPE_INT_RGB);
            assertThat(((DataBufferInt) picture.image().getRaster().getDataBuffer()).getData())
                    .isSameAs(picture.pixels().channels().get(0).getPixels());
        }
    }

    @Test
    void greyWithoutAProfileKeepsItsLevel() throws IOException {
        assertThat(Studio.rgb(show(Scene.flat(4, 4, 0x40).grey(8)), 0, 0)).isEqualTo(0x404040);
        assertThat(Studio.rgb(show(Scene.flat(4, 4, 0x4040).grey(16)), 0, 0)).isEqualTo(0x404040);
    }

    @ParameterizedTest
    @ValueSource(ints = {ColorSpace.CS_GRAY, ColorSpace.CS_LINEAR_RGB})
    void aLinearShadowIsConvertedFromAllItsBits(int space) throws IOException {
        // 100 of 65535 would be black in 8 bits; in sRGB it is 12.92 times as much.
        Scene scene = Scene.flat(4, 4, 100).grey(16);
        scene.info.profile(profile(space));

        assertThat(Studio.distance(Studio.rgb(show(scene), 0, 0), 0x050505)).isLessThanOrEqualTo(1);
    }

    @Test
    void theFilesOwnRangeDecidesBlackAndWhite() throws IOException {
        Scene scene = new Scene(3, 1, (x, y) -> 990 + 20 * x).grey(16);
        scene.info.displayRange(new Range(1000, 1025));

        Picture picture = show(scene);

        assertThat(IntStream.range(0, 3).map(x -> Studio.rgb(picture, x, 0))).containsExactly(0, 0x666666, 0xffffff);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void floatSpansThePagesExtremesInEveryPart(boolean tiled) throws IOException {
        Scene scene = new Scene(1100, 1100, (x, y) -> Float.floatToIntBits(y - 100f)).grey(32);
        scene.info.tiled(tiled);
        Entry image = studio.add(scene);

        for (Request request : List.of(new Request.Tile(image, 0, 0, 0, 0), Studio.overview(image))) {
            assertThat(studio.provider().load(request).range()).isEqualTo(new Range(-100, 999));
        }
    }

    private Picture show(Scene scene) throws IOException {
        return studio.provider().load(Studio.overview(studio.add(scene)));
    }

    private static byte[] profile(int space) {
        return ICC_Profile.getInstance(space).getData();
    }
}
