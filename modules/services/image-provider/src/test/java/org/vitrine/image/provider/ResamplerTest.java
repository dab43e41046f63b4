package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

class ResamplerTest {

    @Property(tries = 60, seed = "1")
    void aResultPixelIsTheMeanOfWhatItCovers(
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll @IntRange(min = 1, max = 40) int side,
            @ForAll boolean packed)
            throws IOException {
        Scene scene = Scene.noise(width, height);
        Pixels source = whole(packed ? scene : scene.grey(8));
        Size size = scene.size.fitInto(new Size(side, side));

        ImageProcessor result = Resampler.resample(source, FractionalRectangle.of(scene.size), size)
                .channels()
                .get(0);

        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                assertThat((double) (result.get(x, y) & 0xff)).isCloseTo(mean(scene, size, x, y), within(0.6));
            }
        }
    }

    @Test
    void hiddenColoursDoNotBleed() throws IOException {
        Scene scene = new Scene(2, 2, (x, y) -> x == 0 ? 0xff0000ff : 0x00ff0000).withAlpha();

        assertThat(onePixel(scene).get(0)).isEqualTo(0x800000ff);
    }

    @Test
    void sixteenBitsStaySixteenBits() throws IOException {
        Scene scene = new Scene(2, 2, (x, y) -> 65_531 + 4 * x).grey(16);

        assertThat(onePixel(scene).get(0)).isEqualTo(65_533);
    }

    @Test
    void aBlankFloatDoesNotSpread() throws IOException {
        Scene scene = new Scene(2, 2, (x, y) -> Float.floatToIntBits(x + y == 0 ? Float.NaN : -2.5f)).grey(32);

        assertThat(onePixel(scene).getf(0)).isEqualTo(-2.5f);
    }

    private static ImageProcessor onePixel(Scene scene) throws IOException {
        return Resampler.resample(whole(scene), FractionalRectangle.of(scene.size), new Size(1, 1))
                .channels()
                .get(0);
    }

    private static Pixels whole(Scene scene) throws IOException {
        return scene.open().read(0, 0, Region.of(scene.size));
    }

    /** Cuts each source pixel so fine that every result pixel covers whole pieces. */
    private static double mean(Scene scene, Size size, int x, int y) {
        int width = scene.size.width();
        int height = scene.size.height();
        double sum = 0;
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                sum += scene.at((x * width + i) / size.width(), (y * height + j) / size.height()) & 0xff;
            }
        }
        return sum / (width * height);
    }
}
