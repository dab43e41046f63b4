package org.vitrine.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class ThumbnailsTest {
    private static final int COLLECTIONS = 20;

    @Test
    void aComponentThatShowedThumbnailsIsCollected() {
        WeakReference<JComponent> dropped = useAndDrop();

        for (int tries = 0; tries < COLLECTIONS && dropped.get() != null; tries++) {
            System.gc();
        }

        assertThat(dropped.get()).isNull();
    }

    private static WeakReference<JComponent> useAndDrop() {
        JComponent owner = new JPanel(null);
        new Thumbnails(owner, 64).want(List.of(), 0, 0);
        return new WeakReference<>(owner);
    }
}
