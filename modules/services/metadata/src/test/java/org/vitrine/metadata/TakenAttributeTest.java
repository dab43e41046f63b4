package org.vitrine.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;

class TakenAttributeTest {
    @TempDir
    Path folder;

    @Test
    void usesTheOffsetAndTheFraction() throws Exception {
        assertThat(taken(
                        "-EXIF:DateTimeOriginal=2024:01:28 18:58:08",
                        "-OffsetTimeOriginal=+09:00",
                        "-SubSecTimeOriginal=045"))
                .isEqualTo(Instant.parse("2024-01-28T09:58:08.045Z"));
    }

    @Test
    void aClockWithoutAnOffsetIsInTheUsersZone() throws Exception {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        try {
            assertThat(taken("-EXIF:DateTimeOriginal=2024:07:01 12:00:00"))
                    .isEqualTo(Instant.parse("2024-07-01T16:00:00Z"));
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void anUnsetClockGivesWayToXmp() throws Exception {
        assertThat(taken(
                        "-EXIF:DateTimeOriginal#=0000:00:00 00:00:00",
                        "-XMP-photoshop:DateCreated=1999:12:31 23:00:00-02:00"))
                .isEqualTo(Instant.parse("2000-01-01T01:00:00Z"));
    }

    @Test
    void theTimeOfAnEditDoesNotCount() throws Exception {
        assertThat(taken("-EXIF:ModifyDate=2024:07:01 12:00:00")).isNull();
    }

    private Object taken(String... tags) throws Exception {
        Attribute<?> taken = Attributes.byId("taken").orElseThrow();
        return Attributes.load(Photos.open(Photos.make(folder, "a.jpg", tags)), List.of(taken))
                .get(taken)
                .orElse(null);
    }
}
