package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.catalog.api.Change;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class RotationMarkTest extends CatalogFixture {
    private final Entry image = Tools.remote("a.jpg");

    @Test
    void itLastsAndTravelsInAnExport() throws IOException {
        mark(image, marks -> marks.rotatedBy(-90));
        restart();
        Path export = home.resolve("marks.json");
        catalog.exportTo(export);
        mark(image, marks -> Marks.NONE.withRating(2));

        catalog.importFrom(export);

        assertThat(catalog.read(image)).isEqualTo(Marks.NONE.withRating(2).withRotation(270));
    }

    @Test
    void undoingItKeepsLaterMarks() throws IOException {
        List<Change> turned = mark(image, marks -> marks.rotatedBy(90));
        rate(image, 3);

        catalog.apply(List.of(turned.get(0).reversed()));

        assertThat(catalog.read(image)).isEqualTo(Marks.NONE.withRating(3));
    }

    @Test
    void anImportOfAnotherAngleIsRefused() throws IOException {
        Path export = Files.writeString(home.resolve("marks.json"), """
                {"format": "vitrine-catalog", "version": 2,
                 "images": [{"location": "file:///a.jpg", "marks": {"rotation": 45}}]}
                """);

        assertThatThrownBy(() -> catalog.importFrom(export)).hasMessageContainingAll("line 2", "not 45");
    }
}
