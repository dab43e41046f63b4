package org.vitrine.decoder.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Range;
import org.vitrine.image.spi.TiledImage;

class DicomTest {
    private static final int PIXELS = DicomHeader.PIXEL_DATA;

    @ParameterizedTest
    @ValueSource(strings = {DicomFile.IMPLICIT, DicomFile.EXPLICIT, DicomFile.BIG_ENDIAN})
    void signedRescaledScanGivesTrueValuesWindowAndSpacing(String syntax) throws IOException {
        TiledImage image = new DicomFile(syntax)
                .text(0x0008_0060, "CT")
                .image("MONOCHROME2", 3, 1, 16)
                .text(0x0028_0030, "0.5\\0.25")
                .words(0x0028_0103, 1)
                .text(0x0028_1050, "40\\300")
                .text(0x0028_1051, "400\\1500")
                .text(0x0028_1052, "-1024")
                .text(0x0028_1053, "2")
                .words(PIXELS, -100, 0, 1000)
                .open();

        ImageInfo info = image.info(0);
        Calibration calibration = info.calibration();
        Range window = info.displayRange().orElseThrow();
        assertThat(info.format().name()).isEqualTo("DICOM");
        assertThat(Opener.values(image, 0)).containsExactly(-1224, -1024, 976);
        assertThat(List.of(calibration.valueOf(window.min()), calibration.valueOf(window.max())))
                .containsExactly(-160.0, 239.0);
        assertThat(List.of(calibration.pixelWidth(), calibration.pixelHeight())).containsExactly(0.25, 0.5);
        assertThat(List.of(calibration.unit(), calibration.valueUnit())).containsExactly("mm", "HU");
        assertThat(image.warning()).isEmpty();
    }

    @Test
    void monochrome1ShowsItsLowestValueBrightestAndKeepsItsValues() throws IOException {
        TiledImage image = new DicomFile(DicomFile.EXPLICIT)
                .image("MONOCHROME1", 2, 1, 16)
                .words(PIXELS, 10, 4000)
                .open();

        ImageProcessor plane = Opener.plane(image, 0);
        assertThat(image.info(0).displayRange()).contains(new Range(plane.get(1), plane.get(0)));
        assertThat(plane.get(0)).isGreaterThan(plane.get(1));
        assertThat(Opener.values(image, 0)).containsExactly(10, 4000);
    }

    @Test
    void bitsAboveThoseStoredAreIgnored() throws IOException {
        TiledImage image = new DicomFile(DicomFile.EXPLICIT)
                .image("MONOCHROME2", 2, 1, 16)
                .words(0x0028_0101, 12)
                .words(0x0028_0103, 1)
                .words(PIXELS, 0x0fff, 0x8005)
                .open();

        assertThat(Opener.values(image, 0)).containsExactly(-1, 5);
    }

    @Test
    void framesArePagesAndAnIconIsNotTheImage() throws IOException {
        TiledImage image = new DicomFile(DicomFile.IMPLICIT)
                .sequence(
                        0x0008_1140, icon -> icon.image("MONOCHROME2", 1, 1, 16).words(PIXELS, 9))
                .text(0x0028_0008, "2")
                .image("MONOCHROME2", 2, 1, 16)
                .sequence(
                        0x5200_9229,
                        shared -> shared.sequence(0x0028_9110, measures -> measures.text(0x0028_0030, "3\\3")))
                .words(PIXELS, 1, 2, 3, 4)
                .open();

        assertThat(image.pages()).isEqualTo(2);
        assertThat(Opener.values(image, 1)).containsExactly(3, 4);
        assertThat(image.info(1).calibration().pixelWidth()).isEqualTo(3);
    }

    @Test
    void planarAndPaletteColourOpen() throws IOException {
        TiledImage planar = new DicomFile(DicomFile.EXPLICIT)
                .image("RGB", 2, 1, 8)
                .words(0x0028_0006, 1)
                .bytes(PIXELS, 1, 2, 3, 4, 5, 6)
                .open();
        TiledImage palette = new DicomFile(DicomFile.EXPLICIT)
                .image("PALETTE COLOR", 2, 1, 8)
                .words(0x0028_1101, 2, 7, 16)
                .words(0x0028_1201, 0xffff, 0)
                .words(0x0028_1202, 0, 0)
                .words(0x0028_1203, 0, 0xffff)
                .bytes(PIXELS, 8, 7)
                .open();

        assertThat((int[]) Opener.plane(planar, 0).getPixels()).containsExactly(0xff010305, 0xff020406);
        assertThat((int[]) Opener.plane(palette, 0).getPixels()).containsExactly(0xff0000ff, 0xffff0000);
    }

    @Test
    void jpegFramesOpenEvenWhenSplitIntoFragments() throws IOException {
        byte[] red = jpegOf(Color.RED);
        TiledImage image = new DicomFile("1.2.840.10008.1.2.4.50")
                .text(0x0028_0008, "2")
                .image("YBR_FULL_422", 16, 8, 8)
                .fragments(Arrays.copyOf(red, 100), Arrays.copyOfRange(red, 100, red.length), jpegOf(Color.BLUE))
                .open();

        assertThat(Opener.plane(image, 0).get(0) & 0xf0f0f0).isEqualTo(0xf00000);
        assertThat(Opener.plane(image, 1).get(0) & 0xf0f0f0).isEqualTo(0x0000f0);
    }

    @Test
    void runLengthFramesOpen() throws IOException {
        byte[] frame = new byte[70];
        ByteBuffer.wrap(frame)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(2)
                .putInt(64)
                .putInt(66)
                .put(64, new byte[] {-2, 1, 2, 5, 6, 7});
        TiledImage image = new DicomFile("1.2.840.10008.1.2.5")
                .image("MONOCHROME2", 3, 1, 16)
                .fragments(frame)
                .open();

        assertThat(Opener.values(image, 0)).containsExactly(261, 262, 263);
    }

    @Test
    void aRunLengthFrameFarTooShortForItsSizeIsDamaged() throws IOException {
        byte[] frame = new byte[70];
        frame[0] = 2;
        TiledImage image = new DicomFile("1.2.840.10008.1.2.5")
                .image("MONOCHROME2", 8000, 8000, 16)
                .fragments(frame)
                .open();

        assertThatIOException().isThrownBy(() -> image.info(0)).withMessageContaining("damaged");
    }

    @Test
    void otherCompressionIsNamed() {
        DicomFile file = new DicomFile("1.2.840.10008.1.2.4.80")
                .image("MONOCHROME2", 1, 1, 8)
                .fragments(new byte[2]);

        assertThatIOException().isThrownBy(file::open).withMessageContaining("JPEG-LS");
    }

    @Test
    void aReportSaysThatItHoldsNoImage() {
        assertThatIOException()
                .isThrownBy(new DicomFile(DicomFile.EXPLICIT).text(0x0008_0060, "SR")::open)
                .withMessageContaining("no image");
    }

    @Test
    void anOldFileWithNoPreambleOpens() throws IOException {
        DicomFile file = new DicomFile(DicomFile.IMPLICIT);
        int start = file.toBytes().length;
        byte[] whole = file.text(0x0008_0060, "MR")
                .image("MONOCHROME2", 1, 1, 16)
                .words(PIXELS, 77)
                .toBytes();

        assertThat(Opener.values(Opener.open(Arrays.copyOfRange(whole, start, whole.length)), 0))
                .containsExactly(77);
    }

    @Test
    void aFileCutAnywhereGivesAWarningOrAnError() {
        byte[] whole = new DicomFile(DicomFile.EXPLICIT)
                .image("MONOCHROME2", 1, 3, 16)
                .words(PIXELS, 1, 2, 3)
                .toBytes();
        List<Integer> opened = new ArrayList<>();
        for (int length = 132; length < whole.length; length++) {
            try (TiledImage image = Opener.open(Arrays.copyOf(whole, length))) {
                assertThat(Opener.values(image, 0)).startsWith(1);
                assertThat(image.warning()).isPresent();
                opened.add(whole.length - length);
            } catch (IOException e) {
                assertThat(e).hasMessageContaining("cut off");
            }
        }
        assertThat(opened).containsExactly(4, 3, 2, 1);
    }

    private static byte[] jpegOf(Color colour) throws IOException {
        ColorProcessor picture = new ColorProcessor(16, 8);
        picture.setColor(colour);
        picture.fill();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(picture.getBufferedImage(), "jpeg", out);
        return out.toByteArray();
    }
}
