package org.vitrine.shell.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ItemChangeTest {
    @Test
    void anImageGoesWithItsFolderOrArchive() {
        assertThat(move("file:///a/", "file:///b/").whereIs(URI.create("file:///a/x/1.jpg")))
                .contains(URI.create("file:///b/x/1.jpg"));
        assertThat(move("file:///a.zip", "file:///b.zip").whereIs(URI.create("file:///a.zip#1.jpg")))
                .contains(URI.create("file:///b.zip#1.jpg"));
    }

    @Test
    void aRemovalSparesWhatOnlyStartsAlike() {
        ItemChange removal = new ItemChange(Optional.of(URI.create("file:///a/")), Optional.empty());

        assertThat(removal.whereIs(URI.create("file:///a/1.jpg"))).isEmpty();
        assertThat(removal.whereIs(URI.create("file:///ab/1.jpg"))).contains(URI.create("file:///ab/1.jpg"));
    }

    private static ItemChange move(String from, String to) {
        return new ItemChange(Optional.of(URI.create(from)), Optional.of(URI.create(to)));
    }
}
