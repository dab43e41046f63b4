package org.vitrine.image.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageInfoTest {
    private static final ImageFormat FORMAT = ImageFormat.of("Test", "image/test", "test");

    @ParameterizedTest
    @CsvSource({"0,40,30", "1,40,30", "4,40,30", "5,30,40", "6,30,40", "8,30,40", "9,40,30"})
    void isUprightByExifWhileItsLevelsStayAsStored(int exif, int width, int height) {
        ImageInfo info = ImageInfo.builder(FORMAT, new Size(40, 30))
                .level(new Size(20, 15))
                .orientation(Orientation.ofExif(exif))
                .build();

        assertThat(info.size()).isEqualTo(new Size(width, height));
        assertThat(info.levels()).containsExactly(new Size(40, 30), new Size(20, 15));
    }

    @Test
    void keepsItsProfileFromBeingChanged() {
        byte[] profile = {1, 2};
        ImageInfo info =
                ImageInfo.builder(FORMAT, new Size(1, 1)).profile(profile).build();

        profile[0] = 9;
        info.profile().orElseThrow()[1] = 9;

        assertThat(info.profile().orElseThrow()).containsExactly(1, 2);
    }

    @Test
    void calibratesSignedSamples() {
        assertThat(new Calibration(1, 1, "", -32768, 2, "HU").valueOf(16000)).isEqualTo(-768);
    }
}
