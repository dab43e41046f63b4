package org.vitrine.containers.chunks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.containers.SparseBytes;
import org.vitrine.source.api.Bytes;

class ChunkWalkerTest {
    private static final String PNG = "89504e470d0a1a0a";
    private static final String ABCD = "61626364";
    private static final String EFGH = "65666768";

    @Test
    void aPngThatTheJdkWroteEndsWithItsLastChunk() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "png", file);

        List<Chunk> chunks = all(new PngChunks(Bytes.of(file.toByteArray())));

        assertThat(chunks).extracting(Chunk::type).containsExactly("IHDR", "IDAT", "IEND");
        assertThat(chunks.get(0).read(8)).containsExactly(0, 0, 0, 3, 0, 0, 0, 2);
        assertThat(chunks.get(2).end()).isEqualTo(file.size());
    }

    @Test
    void aCutOffChunkKeepsWhatItHasAndIsTheLast() throws IOException {
        PngChunks chunks = new PngChunks(SparseBytes.exactly(PNG + "00000009" + ABCD + "0102"));
        Chunk chunk = chunks.nextRequired();

        assertThat(chunk.isCutOff()).isTrue();
        assertThat(chunk.body().size()).isEqualTo(2);
        assertThatThrownBy(() -> chunk.read(9)).isInstanceOf(EOFException.class);
        assertThatThrownBy(chunks::nextRequired).isInstanceOf(EOFException.class);
    }

    @Test
    void hugeBodiesAreNotReadAndEndlessChunksMeetTheLimit() throws IOException {
        SparseBytes file = new SparseBytes(PNG + "ffffffff" + ABCD);
        ChunkWalker chunks = new PngChunks(file).atMost(100);

        assertThat(all(chunks)).hasSize(100).first().extracting(Chunk::length).isEqualTo(0xffffffffL);
        assertThat(file.bytesRead()).isLessThan(10_000);
        assertThatThrownBy(chunks::nextRequired).isInstanceOf(IIOException.class);
        assertThat(new RiffChunks(file).find("none")).isEmpty();
    }

    @Test
    void riffChunksArePaddedAndGoOnPastTheDeclaredSize() throws IOException {
        Bytes file = SparseBytes.exactly("52494646 0e000000 57454250" + ABCD + "01000000 0700" + EFGH + "00000000");

        assertThat(RiffChunks.declaredSize(file)).isEqualTo(22);
        assertThat(all(new RiffChunks(file)))
                .containsExactly(new Chunk(file, "abcd", 12, 20, 1, 22), new Chunk(file, "efgh", 22, 30, 0, 30));
    }

    @Test
    void boxesNestAndMayHaveALongLength() throws IOException {
        Bytes file = SparseBytes.exactly("00000001" + ABCD + "0000000000000019 00000009" + EFGH + "07 00000008" + EFGH);

        List<Chunk> boxes = all(new IsoBoxes(file));

        assertThat(boxes).extracting(Chunk::end).containsExactly(25L, 33L);
        assertThat(new IsoBoxes(boxes.get(0).body()).find("efgh").orElseThrow().read(9))
                .containsExactly(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00000000" + ABCD,
                "00000007" + ABCD,
                "00000001" + ABCD + "8000000000000000",
                "00000001" + ABCD + "7fffffffffffffff"
            })
    void aBoxWithoutAPossibleLengthTakesTheRest(String header) throws IOException {
        Bytes file = new SparseBytes("00000008" + EFGH + header);

        assertThat(all(new IsoBoxes(file))).extracting(Chunk::end).containsExactly(8L, file.size());
    }

    private static List<Chunk> all(ChunkWalker walker) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        for (Chunk chunk; (chunk = walker.next()) != null; ) {
            chunks.add(chunk);
        }
        return chunks;
    }
}
