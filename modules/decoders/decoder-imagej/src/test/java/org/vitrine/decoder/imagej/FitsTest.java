package org.vitrine.decoder.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.spi.TiledImage;

class FitsTest {
    private static final String PRIMARY = "SIMPLE=T;";

    @Test
    void rowsRunUpwardsAndValuesAreScaled() throws IOException {
        TiledImage image = Opener.open(unit(
                PRIMARY + "BITPIX=16;NAXIS=2;NAXIS1=2;NAXIS2=2;BZERO=3.2768D4 / unsigned;BUNIT='ADU/s  '",
                data -> data.asShortBuffer().put(new short[] {-32768, -32767, 0, 32767})));

        assertThat(Opener.values(image, 0)).containsExactly(32768, 65535, 0, 1);
        assertThat(Opener.plane(image, 0).getBitDepth()).isEqualTo(16);
        assertThat(image.info(0).calibration().valueUnit()).isEqualTo("ADU/s");
    }

    @Test
    void planesAndImageExtensionsArePagesAndTablesAreSkipped() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(Arrays.copyOf(unit(PRIMARY + "BITPIX=8;NAXIS=0", data -> {}), 2880));
        file.writeBytes(unit("XTENSION='BINTABLE';BITPIX=8;NAXIS=2;NAXIS1=4;NAXIS2=4", data -> {}));
        file.writeBytes(unit(
                "XTENSION='IMAGE   ';BITPIX=-64;NAXIS=3;NAXIS1=1;NAXIS2=1;NAXIS3=2",
                data -> data.putDouble(0.5).putDouble(-2.5)));
        file.writeBytes(unit(
                "XTENSION='IMAGE';BITPIX=32;NAXIS=2;NAXIS1=2;NAXIS2=1",
                data -> data.putInt(-7).putInt(70_000)));
        TiledImage image = Opener.open(file.toByteArray());

        assertThat(image.pages()).isEqualTo(3);
        assertThat(Opener.values(image, 1)).containsExactly(-2.5);
        assertThat(Opener.values(image, 2)).containsExactly(-7, 70_000);
    }

    @Test
    void aStarAndBlankPixelsDoNotSetTheDisplayRange() throws IOException {
        TiledImage image = Opener.open(unit(PRIMARY + "BITPIX=-32;NAXIS=2;NAXIS1=25;NAXIS2=25", data -> {
            data.putFloat(1e9f).putFloat(Float.NaN);
            IntStream.range(2, 625).forEach(index -> data.putFloat(100 + index % 10));
        }));

        assertThat(image.info(0).displayRange()).contains(new Range(100, 109));
    }

    @Test
    void aCutOffCubeKeepsThePlanesThatAreThere() throws IOException {
        TiledImage image =
                Opener.open(unit(PRIMARY + "BITPIX=8;NAXIS=3;NAXIS1=40;NAXIS2=40;NAXIS3=2000000000", data -> {}));

        assertThat(image.pages()).isEqualTo(2);
        assertThat(image.warning()).isPresent();
    }

    @Test
    void scanningDeliversEveryRowInBlocks() throws IOException {
        byte[] file = Arrays.copyOf(
                unit(PRIMARY + "BITPIX=8;NAXIS=2;NAXIS1=1000;NAXIS2=1000", data -> data.put((byte) 9)), 1_002_880);
        List<Pixels> blocks = new ArrayList<>();
        Opener.open(file).scan(0, blocks::add);

        Pixels last = blocks.get(blocks.size() - 1);
        assertThat(blocks).hasSizeGreaterThan(1);
        assertThat(blocks.stream().mapToInt(Pixels::height).sum()).isEqualTo(1000);
        assertThat(last.channels().get(0).get(0, last.height() - 1)).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({
        "BITPIX=16;NAXIS=1;NAXIS1=5, no image",
        "BITPIX=12;NAXIS=2;NAXIS1=1;NAXIS2=1, BITPIX = 12",
        "BITPIX=-64;NAXIS=2;NAXIS1=2000000000;NAXIS2=2000000000, limit",
        "BITPIX=8;NAXIS=0;ZIMAGE=T, funpack"
    })
    void whatCannotBeShownIsNamed(String cards, String cause) {
        assertThatIOException()
                .isThrownBy(() -> Opener.open(unit(PRIMARY + cards, data -> {})))
                .withMessageContaining(cause);
    }

    /** One block of header and one of data. */
    private static byte[] unit(String cards, Consumer<ByteBuffer> data) {
        String header = Stream.of(cards.split(";"))
                .map(card -> String.format("%-8s= %-70s", (Object[]) card.split("=")))
                .collect(Collectors.joining("", "", "END"));
        byte[] unit = Arrays.copyOf(String.format("%-2880s", header).getBytes(StandardCharsets.US_ASCII), 2 * 2880);
        data.accept(ByteBuffer.wrap(unit).position(2880));
        return unit;
    }
}
