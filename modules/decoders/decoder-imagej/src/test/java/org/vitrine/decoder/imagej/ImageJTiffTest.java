package org.vitrine.decoder.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.NewImage;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;

/** The files are written by ImageJ itself. */
class ImageJTiffTest {

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 24, 32})
    void everySliceOfAHyperstackIsAPage(int depth) throws IOException {
        ImagePlus stack = numbered(depth, 6);
        stack.setDimensions(2, 3, 1);
        TiledImage image = Opener.open(new FileSaver(stack).serialize());

        assertThat(image.pages()).isEqualTo(6);
        for (int page = 0; page < 6; page++) {
            ImageProcessor corner =
                    image.read(page, 0, new Region(3, 2, 2, 2)).channels().get(0);
            assertThat(corner.getBitDepth()).isEqualTo(depth);
            assertThat(corner.getf(1, 1))
                    .isEqualTo(stack.getStack().getProcessor(page + 1).getf(4, 3));
        }
    }

    @Test
    void calibrationAndDisplayRangeCarryOver() throws IOException {
        ImagePlus stack = numbered(16, 2);
        stack.getCalibration().pixelWidth = 0.25;
        stack.getCalibration().pixelHeight = 0.5;
        stack.getCalibration().setUnit("µm");
        stack.getCalibration().setFunction(ij.measure.Calibration.STRAIGHT_LINE, new double[] {-5, 2}, "K");
        stack.setDisplayRange(3, 90);
        ImageInfo info = Opener.open(new FileSaver(stack).serialize()).info(1);

        assertThat(info.calibration()).isEqualTo(new Calibration(0.25, 0.5, "µm", -5, 2, "K"));
        assertThat(info.displayRange()).contains(new Range(3, 90));
    }

    @Test
    void aColourTableIsApplied() throws IOException {
        ImagePlus stack = numbered(8, 1);
        stack.setLut(LUT.createLutFromColor(Color.GREEN));

        assertThat(Opener.plane(Opener.open(new FileSaver(stack).serialize()), 0)
                        .get(4, 3))
                .isEqualTo(0xff000a00);
    }

    @Test
    void aCutOffStackKeepsItsFirstSlices() throws IOException {
        byte[] whole = new FileSaver(NewImage.createByteImage("", 100, 100, 5, NewImage.FILL_RAMP)).serialize();
        TiledImage image = Opener.open(Arrays.copyOf(whole, 25_000));

        assertThat(image.pages()).isEqualTo(3);
        assertThat(image.warning()).isPresent();
    }

    @Test
    void otherTiffsAreLeftAlone() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        assertThat(ImageIO.write(new ByteProcessor(4, 4).getBufferedImage(), "tiff", plain))
                .isTrue();

        assertThat(Opener.identify(plain.toByteArray(), "tif")).isEmpty();
    }

    @Test
    void aDamagedHeaderOpensOrFailsWithAMessage() {
        byte[] whole = new FileSaver(numbered(16, 2)).serialize();
        Random random = new Random(1);
        int opened = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(200)] = (byte) random.nextInt(256);
            if (Opener.identify(damaged, "tif").isPresent()) {
                try (TiledImage image = Opener.open(damaged)) {
                    assertThat(image.info(0).size().area()).isPositive();
                    opened++;
                } catch (IOException e) {
                    assertThat(e.getMessage()).isNotBlank();
                }
            }
        }
        assertThat(opened).isPositive();
    }

    private static ImagePlus numbered(int depth, int slices) {
        ImageStack stack = ImageStack.create(5, 4, slices, depth);
        for (int slice = 1; slice <= slices; slice++) {
            stack.getProcessor(slice).setf(4, 3, depth == 24 ? -10f * slice : 10f * slice);
        }
        return new ImagePlus("", stack);
    }
}
