package org.vitrine.library.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureClockTest {
    @ParameterizedTest
    @CsvSource({
        "IMG_20210605_101502.jpg, 2021-06-05T10:15:02",
        "PXL_20210605_101502345.MP.jpg, 2021-06-05T10:15:02",
        "Screenshot 2021-06-05 at 10.15.02.png, 2021-06-05T10:15:02",
        "Screenshot from 2021-06-05 10-15-02.png, 2021-06-05T10:15:02",
        "20210605101502.jpg, 2021-06-05T10:15:02",
        "IMG-20210605-WA0012.jpg, 2021-06-05T00:00",
        "scan 1987.12.24 (3).tif, 1987-12-24T00:00",
        "2021-06-05_999999.jpg, 2021-06-05T00:00",
        "20211340.jpg, ''",
        "20210229.jpg, ''",
        "20990101.jpg, ''",
        "1620210605.jpg, ''",
        "DSC_2021.jpg, ''"
    })
    void aDateInANameIsReadIfItIsOne(String name, String expected) {
        assertThat(PictureClock.inName(name).map(LocalDateTime::toString).orElse(""))
                .isEqualTo(expected);
    }
}
