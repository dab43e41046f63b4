package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.marks.api.Marks;

class SidecarTest extends InSandbox {

    @Test
    void bothKindsFollowRenameInEitherLetterCase() throws IOException {
        box.create("a.jpg", "a.jpg.xmp", "a.XMP");

        assertComplete(files.rename(box.at("a.jpg"), "b.jpg", SKIPPING));

        assertThat(box.tree()).containsExactly("b.XMP=a.XMP", "b.jpg=a.jpg", "b.jpg.xmp=a.jpg.xmp");
    }

    @Test
    void sharedSidecarStaysUntilItsLastOwnerLeaves() throws IOException {
        box.create("a.jpg", "a.raw", "a.xmp");
        List<String> before = box.tree();

        assertComplete(files.move(box.all("a.jpg"), box.folder("to"), SKIPPING));
        assertThat(box.tree()).containsExactly("a.raw=a.raw", "a.xmp=a.xmp", "to/a.jpg=a.jpg", "to/a.xmp=a.xmp");
        assertComplete(files.move(box.all("a.raw"), box.at("to"), SKIPPING));
        assertThat(Sandbox.tree(box.near.resolve("to"))).isEqualTo(before);
        assertThat(box.tree()).hasSize(3);

        box.undo();
        box.undo();
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "a.raw=a.raw", "a.xmp=a.xmp", "to/");
    }

    @Test
    void trashTakesSharedSidecarOnlyWithItsLastOwner() throws IOException {
        box.create("a.jpg", "a.jpg.xmp", "a.raw", "a.xmp");

        assertComplete(files.trash(box.all("a.jpg"), SKIPPING));
        assertThat(box.tree()).containsExactly("a.raw=a.raw", "a.xmp=a.xmp");
        assertComplete(files.trash(box.all("a.raw", "a.xmp"), SKIPPING));
        assertThat(box.tree()).isEmpty();
    }

    @Test
    void keepingBothNumbersTheSidecarToo() throws IOException {
        box.create("a.jpg", "a.jpg.xmp", "to/a.jpg", "to/a (2).jpg.xmp");

        assertComplete(files.move(box.all("a.jpg.xmp", "a.jpg"), box.at("to"), answering(OnConflict.KEEP_BOTH)));

        assertThat(box.tree()).contains("to/a (3).jpg=a.jpg", "to/a (3).jpg.xmp=a.jpg.xmp");
    }

    @Test
    void replacedImageTakesItsSidecarAndMarksAway() throws IOException {
        box.create("a.jpg", "to/a.jpg", "to/a.jpg.xmp");
        box.mark("to/a.jpg", marks -> marks.withRating(2));

        assertComplete(files.copy(box.all("a.jpg"), box.at("to"), answering(OnConflict.REPLACE)));

        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "to/a.jpg=a.jpg");
        assertThat(box.marks(box.near.resolve("to/a.jpg"))).isEqualTo(Marks.NONE);
        box.undo();
        assertThat(box.marks(box.near.resolve("to/a.jpg")).rating()).isEqualTo(2);
    }

    @Test
    void sidecarTakesTheWholeNameWhereAnotherFileHasTheStem() throws IOException {
        box.create("a.jpg", "a.xmp", "to/a.raw", "to/a.xmp");

        assertComplete(files.move(box.all("a.jpg"), box.at("to"), SKIPPING));

        assertThat(box.tree())
                .containsExactly("to/a.jpg=a.jpg", "to/a.jpg.xmp=a.xmp", "to/a.raw=to/a.raw", "to/a.xmp=to/a.xmp");
    }
}
