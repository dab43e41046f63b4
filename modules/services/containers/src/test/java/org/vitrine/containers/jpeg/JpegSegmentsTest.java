package org.vitrine.containers.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.containers.SparseBytes;
import org.vitrine.source.api.Bytes;

class JpegSegmentsTest {
    @Test
    void theHeaderEndsWithTheFirstScanWhateverStraysInIt() throws IOException {
        Bytes file = SparseBytes.exactly("ffd8 ffe1 0004 ffda 1234 ff00 ffff ffdb 0000 ffda 0003 01 ffc4 0002");

        assertThat(JpegSegments.header(file))
                .containsExactly(
                        new Segment(file, 0xe1, 2, 6, 2),
                        new Segment(file, 0xdb, 14, 18, 0),
                        new Segment(file, 0xda, 18, 22, 1));
    }

    @Test
    void codedDataAndItsRestartMarkersArePassedOver() throws IOException {
        JpegSegments segments =
                new JpegSegments(SparseBytes.exactly("ffd8 ffda 0002 11 ff00 ffd0 22 ffd7 ffda 0002 33 ffd9"));
        List<Integer> markers = new ArrayList<>();
        for (Segment segment; (segment = segments.next()) != null; ) {
            markers.add(segment.marker());
        }

        assertThat(markers).containsExactly(0xd8, 0xda, 0xda, 0xd9);
    }

    @Test
    void aCutOffSegmentKeepsWhatItHas() throws IOException {
        List<Segment> header = JpegSegments.header(SparseBytes.exactly("ffd8 ffe1 0100 4578"));

        assertThat(header).hasSize(1);
        assertThat(header.get(0).is(Segment.APP1, "Ex")).isTrue();
        assertThat(header.get(0).is(Segment.APP1, "Exif")).isFalse();
        assertThatThrownBy(header.get(0)::read).isInstanceOf(EOFException.class);
    }

    @Test
    void anEndlessHeaderIsGivenUp() throws IOException {
        SparseBytes zeros = new SparseBytes("ffd8 ff");

        assertThat(JpegSegments.header(zeros)).isEmpty();
        assertThat(zeros.bytesRead()).isLessThan(17 << 20);
        assertThat(JpegSegments.header(new SparseBytes("ffd8" + "fffe0002".repeat(70_000))))
                .hasSize(65_536);
    }

    @Test
    void theMultiPictureIndexGivesPreviewsAlone() throws IOException {
        String index = "ffd8 ffe2 0040 4d504600 4d4d002a00000008 0001 b002 0007 00000020 0000001a 00000000";
        String secondView = "00020002 00000001 0000003e 00000000";
        String preview = "00010001 00000002 0000003f 00000000";

        List<Bytes> previews = MultiPictureIndex.previews(
                JpegSegments.header(SparseBytes.exactly(index + secondView + preview + "ffda0002 010203")));

        assertThat(previews).hasSize(1);
        assertThat(previews.get(0).newStream().readAllBytes()).containsExactly(2, 3);
        assertThat(MultiPictureIndex.previews(JpegSegments.header(SparseBytes.exactly(index))))
                .isEmpty();
    }
}
