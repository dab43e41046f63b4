package org.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.viewer.TestImages.images;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlaylistTest {
    @Test
    void playsToTheEndOfTheFolderAndLoopsOnlyOnRequest() {
        assertThat(play(new Playlist(false, false, new Random(1)), "abcd", 1, 9))
                .containsExactly(1, 2, 3);
        assertThat(play(new Playlist(false, true, new Random(1)), "abc", 1, 5)).containsExactly(1, 2, 0, 1, 2);
    }

    @Test
    void aShuffleShowsEachImageOnce() {
        assertThat(play(new Playlist(true, false, new Random(1)), "abcdefgh", 3, 99))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7)
                .isNotEqualTo(List.of(3, 4, 5, 6, 7, 0, 1, 2));
    }

    @Property(seed = "1", tries = 50)
    void eachRoundOfALoopedShuffleIsWholeAndNoImageFollowsItself(@ForAll long seed) {
        List<Integer> played = play(new Playlist(true, true, new Random(seed)), "abcd", 0, 12);

        for (int start = 0; start < 12; start += 4) {
            assertThat(played.subList(start, start + 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
        }
        assertThat(IntStream.range(1, 12)).noneMatch(step -> played.get(step).equals(played.get(step - 1)));
    }

    @Test
    void aShuffleRemembersWhatItShowedWhenTheFolderChanges() {
        Playlist playlist = new Playlist(true, false, new Random(1));
        assertThat(playlist.after(images("ab"), 0)).hasValue(1);

        assertThat(playlist.after(images("bca"), 0)).hasValue(1);
    }

    @Test
    void oneImageLoopsOnItself() {
        assertThat(play(new Playlist(true, true, new Random(1)), "a", 0, 3)).containsExactly(0, 0, 0);
    }

    private static List<Integer> play(Playlist playlist, String folder, int start, int most) {
        return IntStream.iterate(
                        start,
                        index -> index >= 0,
                        index -> playlist.after(images(folder), index).orElse(-1))
                .limit(most)
                .boxed()
                .toList();
    }
}
