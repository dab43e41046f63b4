package org.vitrine.companions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.source.api.Entry;

class PairIndexTest {
    @ParameterizedTest
    @CsvSource({
        "a.jpg a.nef b.nef, a.jpg b.nef",
        "IMG_1.CR3 img_1.jpeg, img_1.jpeg",
        "a.jpg a.nef a.dng a.png, a.jpg a.png",
        "a.jpg sub/a.nef, a.jpg a.nef",
        "one/a.jpg One/a.nef, a.jpg a.nef",
        "a.jpg a.jpeg a.nef, a.jpg a.jpeg a.nef",
        "a.1.jpg a.2.nef, a.1.jpg a.2.nef",
        "z.zip#/a.jpg z.zip#/a.raf a.raf, a.jpg a.raf"
    })
    void aRawIsHiddenByTheOneJpegOfItsFolderAndBaseName(String listed, String shown) {
        List<Entry> entries = new ArrayList<>();
        for (String path : listed.split(" ", -1)) {
            entries.add(Entry.builder(URI.create("file:///" + path), path.replaceFirst(".*/", ""))
                    .contentType("image/*")
                    .content(InputStream::nullInputStream)
                    .build());
        }
        PairIndex.among(entries).removeCompanionsFrom(entries);
        assertThat(entries).extracting(Entry::name).containsExactly(shown.split(" ", -1));
    }
}
