package org.vitrine.duplicates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.Group;
import org.vitrine.duplicates.api.KeeperGuard;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;

class KeeperGuardTest {
    @TempDir
    Path folder;

    private List<Group> groups;
    private Entry first;
    private Entry second;

    @BeforeEach
    void findTwoCopies() throws IOException {
        Album album = new Album(folder);
        Files.copy(album.write("a.png", Album.scene(1)), folder.resolve("b.png"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.setLastModifiedTime(folder.resolve("a.png"), Files.getLastModifiedTime(folder.resolve("b.png")));
        groups = album.groups(DuplicateFinder.Likeness.IDENTICAL, ".");
        first = album.entry("a.png");
        second = album.entry("b.png");
    }

    @Test
    void oneCopyMayGoButNotBoth() {
        assertThat(refusalOfSecond(second)).isEmpty();
        assertThat(refusalOfSecond(first, second)).contains("no other copy");
    }

    @Test
    void aCopyStaysIfItsKeeperHasGone() throws IOException {
        Files.delete(folder.resolve("a.png"));
        assertThat(refusalOfSecond(second)).contains("no other copy");
    }

    @Test
    void aCopyStaysIfItsKeeperWasEdited() throws IOException {
        Files.writeString(folder.resolve("a.png"), "more", StandardOpenOption.APPEND);
        assertThat(refusalOfSecond(second)).contains("no other copy");
    }

    @Test
    void aCopyStaysIfItsKeeperHasBecomeALinkToIt() throws IOException {
        Files.delete(folder.resolve("a.png"));
        Files.createSymbolicLink(folder.resolve("a.png"), folder.resolve("b.png"));
        assertThat(refusalOfSecond(second)).contains("no other copy");
    }

    @Test
    void aCopyThatWasEditedStays() throws IOException {
        Files.writeString(folder.resolve("b.png"), "more", StandardOpenOption.APPEND);
        assertThat(refusalOfSecond(second)).contains("has changed");
    }

    private String refusalOfSecond(Entry... leaving) {
        return new KeeperGuard(groups, Set.of(leaving))
                .refusal(FileAction.of(FileAction.Kind.TRASH, second))
                .orElse("");
    }
}
