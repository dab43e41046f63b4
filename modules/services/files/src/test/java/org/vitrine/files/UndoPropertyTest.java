package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class UndoPropertyTest {

    @Property(tries = 25, seed = "20260131", shrinking = ShrinkingMode.OFF)
    void anySequenceUndoneGivesBackTheSameTreeAndMarks(@ForAll long seed) throws IOException {
        try (Sandbox box = new Sandbox()) {
            RandomOperations operations = new RandomOperations(box, new Random(seed));
            operations.populate(0);
            List<String> before = operations.state();

            for (int i = 0; i < 12; i++) {
                operations.next();
            }
            assertThat(operations.state()).isNotEqualTo(before);
            operations.undoAll();

            assertThat(operations.state()).containsExactlyElementsOf(before);
        }
    }
}
