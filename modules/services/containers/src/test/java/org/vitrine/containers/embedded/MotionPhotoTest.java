package org.vitrine.containers.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.source.api.Bytes;

class MotionPhotoTest {

    private static final String CLIP = "\0\0\0\u000cftypmp42";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GCamera:MicroVideoOffset='12'",
                "<GCamera:MicroVideoOffset>12</",
                "Item:Semantic=\"GainMap\" Item:Length=\"15\" Item:Semantic=\"MotionPhoto\" Item:Length=\"12\""
            })
    void googlesXmpLeadsToTheClip(String xmp) throws IOException {
        assertThat(clipIn(jpeg(xmp) + "gain map" + CLIP, false)).contains(CLIP);
        assertThat(clipIn(jpeg(xmp) + "a copy that has lost its clip", true)).isEmpty();
    }

    @Test
    void samsungsIndexLeadsToTheClip() throws IOException {
        String block = "\0\0" + "0\n" + "\u0010\0\0\0MotionPhoto_Data" + CLIP;
        String length = (char) block.length() + "\0\0\0";
        String file = jpeg("") + block + "SEFHk\0\0\0\1\0\0\0" + "\0\0" + "0\n" + length + length + "\u0018\0\0\0SEFT";

        assertThat(clipIn(file, true)).contains(CLIP);
        assertThat(clipIn(file, false)).isEmpty();
    }

    @Test
    void aHeicHoldsItInABox() throws IOException {
        assertThat(clipIn("\0\0\0\u000cftypheic\0\0\0\u0014mpvd" + CLIP, false)).contains(CLIP);
    }

    private static String jpeg(String xmp) {
        byte[] segment = Segment.of(Segment.APP1, EmbeddedMetadata.JPEG_XMP, xmp.getBytes(StandardCharsets.UTF_8));
        return "ÿØ" + new String(segment, StandardCharsets.ISO_8859_1) + "ÿÚ\0\2ÿÙ";
    }

    private static Optional<String> clipIn(String file, boolean searchEnd) throws IOException {
        Optional<Bytes> clip = MotionPhoto.clipIn(Bytes.of(file.getBytes(StandardCharsets.ISO_8859_1)), searchEnd);
        return clip.isEmpty()
                ? Optional.empty()
                : Optional.of(new String(clip.get().newStream().readAllBytes(), StandardCharsets.ISO_8859_1));
    }
}
