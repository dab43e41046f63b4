package org.vitrine.containers.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.containers.Slice;
import org.vitrine.containers.SparseBytes;
import org.vitrine.source.api.Bytes;

/** The edges of the structure. The decoders' tests read it in real files. */
class IfdFileTest {
    private static final int DIRECTORY_BYTES = 18;

    @Test
    void aWalkEndsAtALoopOrAtItsLimit() throws IOException {
        IfdFile file = IfdFile.open(Bytes.of(ring(3)));
        List<Integer> widths = new ArrayList<>();
        assertThat(file.walkAfter(file.first(), 3, ifd -> widths.add(ifd.integer(Tag.WIDTH, 0))))
                .isTrue();
        assertThat(widths).containsExactly(2, 3);

        widths.clear();
        assertThat(file.walkAfter(file.first(), 2, ifd -> widths.add(ifd.integer(Tag.WIDTH, 0))))
                .isFalse();
        assertThat(widths).containsExactly(2);
    }

    @Test
    void aDirectoryMayLackItsLinkButNotAnEntry() throws IOException {
        byte[] whole = ring(1);
        Ifd unlinked =
                IfdFile.open(Bytes.of(Arrays.copyOf(whole, whole.length - 4))).first();
        assertThat(unlinked.integer(Tag.WIDTH, 0)).isEqualTo(1);
        assertThat(unlinked.nextOffset()).isZero();

        IfdFile cut = IfdFile.open(Bytes.of(Arrays.copyOf(whole, whole.length - 5)));
        assertThatThrownBy(cut::first).isInstanceOf(EOFException.class).hasMessageContaining("cut off");
    }

    @Test
    void anAbsurdCountGivesWhatTheFileHolds() throws IOException {
        ByteBuffer big = ByteBuffer.allocate(55)
                .putInt(0x4d4d002b)
                .putInt(0x80000)
                .putLong(16)
                .putLong(1);
        big.putShort((short) Tag.DESCRIPTION.number())
                .putShort((short) 16)
                .putLong(Long.MAX_VALUE)
                .putLong(52);
        big.putLong(0).put("abc".getBytes(StandardCharsets.US_ASCII));
        Ifd ifd = IfdFile.open(Bytes.of(big.array())).first();
        assertThat(ifd.text(Tag.DESCRIPTION)).isEqualTo("abc");
        assertThat(ifd.bytes(Tag.DESCRIPTION)).isEmpty();
    }

    /** Directories with the widths 1, 2 and so on, of which the last links to the first. */
    private static byte[] ring(int count) {
        ByteBuffer file = ByteBuffer.allocate(8 + count * DIRECTORY_BYTES)
                .putInt(0x4d4d002a)
                .putInt(8);
        for (int width = 1; width <= count; width++) {
            file.putShort((short) 1)
                    .putShort((short) Tag.WIDTH.number())
                    .putShort((short) 4)
                    .putInt(1)
                    .putInt(width);
            file.putInt(8 + width % count * DIRECTORY_BYTES);
        }
        return file.array();
    }

    @Test
    void theEntriesBeforeACutCanBeHadFromAnExifBlock() throws IOException {
        Bytes block = SparseBytes.exactly("457869660000 4d4d002a00000008 0002 0112 0003 00000001 00060000 011a 00");
        IfdFile exif = IfdFile.ofExif(Slice.from(block, 0));

        assertThat(exif.remainsOfFirst().integer(Tag.ORIENTATION, 1)).isEqualTo(6);
        assertThat(exif.remainsOfFirst().nextOffset()).isZero();
        assertThatThrownBy(exif::first).isInstanceOf(EOFException.class);
    }
}
