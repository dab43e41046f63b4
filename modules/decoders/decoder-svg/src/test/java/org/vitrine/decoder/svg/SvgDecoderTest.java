package org.vitrine.decoder.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class SvgDecoderTest {

    private static final String OPENING =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='20' height='10'>";
    private static final String LEFT_PART =
            "<rect width='10.25' height='10' fill='#f00'/><text x='90'>früh</text></svg>";

    private final SvgDecoder decoder = new SvgDecoder();

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, '\ufeff'", "UTF-16, ''", "UTF-16LE, '\ufeff'", "ISO-8859-1, ''"})
    void readsAnyEncoding(String charset, String mark) throws IOException {
        String text = mark + "<?xml version='1.0' encoding='" + charset.replace("LE", "") + "'?>\r\n<!-- <b> -->"
                + OPENING + LEFT_PART;

        TiledImage image = open(text.getBytes(Charset.forName(charset)), "");

        assertThat(image.info(0).size()).isEqualTo(new Size(20, 10));
        assertThat(List.of(pixel(image, 5), pixel(image, 15))).containsExactly(0xffff0000, 0);
    }

    @Test
    void theFinerVersionHasItsEdgeInsideAPixelOfTheFirst() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write((OPENING + LEFT_PART).getBytes(StandardCharsets.UTF_8));
        }

        TiledImage finer = ((Refinable) open(packed.toByteArray(), "svgz")).finer();

        assertThat(finer.info(0).size()).isEqualTo(new Size(640, 320));
        assertThat(List.of(pixel(finer, 327), pixel(finer, 328))).containsExactly(0xffff0000, 0);
    }

    @Test
    void ownEntitiesAreExpandedAndNothingOutsideIsLoaded(@TempDir Path folder) throws IOException {
        Path outside = folder.resolve("outside.png");
        ImageIO.write(new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB), "png", outside.toFile());
        try (ServerSocketChannel server = ServerSocketChannel.open()
                .bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0))) {
            server.configureBlocking(false);
            String text = """
                    <!DOCTYPE svg SYSTEM '%1$s/svg.dtd' [<!ENTITY red '#f00'><!ENTITY far SYSTEM '%1$s/entity'>]>
                    %2$s<style>@import url(%1$s/a.css);</style><desc>&far;</desc><rect width='10' height='10' fill='&red;'/>
                    <image width='20' height='10' xlink:href='%1$s/a.png'/><use xlink:href='%1$s/b.svg#part'/>
                    <image width='20' height='10' xlink:href='%3$s'/></svg>""".formatted("http://127.0.0.1:" + server.socket().getLocalPort(), OPENING, outside.toUri());

            TiledImage image = open(text.getBytes(StandardCharsets.UTF_8), "svg");

            assertThat(List.of(pixel(image, 5), pixel(image, 15))).containsExactly(0xffff0000, 0);
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void brokenXmlIsNamedByItsLineAndAWebPageIsNoDrawing() {
        assertThatIOException()
                .isThrownBy(() -> open((OPENING + "\n<g></svg>").getBytes(StandardCharsets.UTF_8), "svg"))
                .withMessageStartingWith("the drawing is not valid XML at line 2. Details: ");
        assertThat(decoder.identify(("<html>" + OPENING).getBytes(StandardCharsets.UTF_8), "svg"))
                .isEmpty();
    }

    private TiledImage open(byte[] file, String extension) throws IOException {
        return decoder.open(
                null, Bytes.of(file), decoder.identify(file, extension).orElseThrow());
    }

    private static int pixel(TiledImage image, int x) throws IOException {
        return image.read(0, 0, new Region(x, 5, 1, 1)).channels().get(0).get(0);
    }
}
