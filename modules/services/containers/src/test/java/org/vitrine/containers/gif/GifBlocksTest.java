package org.vitrine.containers.gif;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.vitrine.containers.SparseBytes;
import org.vitrine.source.api.Bytes;

class GifBlocksTest {
    private static final String SCREEN = "474946383961 0100 0100 00 00 00";

    @Test
    void aGifThatTheJdkWroteEndsWithItsTrailer() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 200, BufferedImage.TYPE_BYTE_INDEXED), "gif", file);

        List<GifBlocks.Block> blocks = all(Bytes.of(file.toByteArray()));

        assertThat(blocks).extracting(GifBlocks.Block::kind).endsWith(GifBlocks.IMAGE, GifBlocks.TRAILER);
        assertThat(blocks.get(blocks.size() - 1).end()).isEqualTo(file.size());
    }

    @Test
    void zerosArePassedOverAndOtherStrayBytesEndTheWalk() throws IOException {
        assertThat(all(SparseBytes.exactly(SCREEN + "0000 21fe 013b 00 77 3b")))
                .containsExactly(new GifBlocks.Block(GifBlocks.EXTENSION, 0xfe, 15, 20));
    }

    @Test
    void aCutOffImageEndsPastTheFile() throws IOException {
        Bytes file = SparseBytes.exactly(SCREEN + "2c 0000 0000 0100 0100 00 02 02 4401");

        assertThat(all(file)).containsExactly(new GifBlocks.Block(GifBlocks.IMAGE, 0, 13, file.size() + 1));
    }

    @Test
    void endlessZerosAreGivenUp() throws IOException {
        SparseBytes file = new SparseBytes(SCREEN);

        assertThat(all(file)).isEmpty();
        assertThat(file.bytesRead()).isLessThan(5 << 20);
    }

    private static List<GifBlocks.Block> all(Bytes file) throws IOException {
        GifBlocks walker = new GifBlocks(file);
        List<GifBlocks.Block> blocks = new ArrayList<>();
        for (GifBlocks.Block block; (block = walker.next()) != null; ) {
            blocks.add(block);
        }
        return blocks;
    }
}
