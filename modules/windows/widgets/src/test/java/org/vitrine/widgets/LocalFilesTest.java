package org.vitrine.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LocalFilesTest {
    @Test
    void onlyTheHomeFolderItselfIsShortened() {
        Path home = LocalFiles.home();
        Path neighbour = Path.of(home + "2", "a.jpg");

        assertThat(LocalFiles.shortened(home.toUri())).isEqualTo("~");
        assertThat(LocalFiles.shortened(home.resolve("a b.jpg").toUri()))
                .isEqualTo(Path.of("~", "a b.jpg").toString());
        assertThat(LocalFiles.shortened(neighbour.toUri())).isEqualTo(neighbour.toString());
    }
}
