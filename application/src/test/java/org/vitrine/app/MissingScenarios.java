package org.vitrine.app;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JFileChooser;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

public final class MissingScenarios extends AppScenario {
    public MissingScenarios(String name) {
        super(name);
    }

    public void testAMovedFolderIsFlaggedForgottenRestoredAndLocated() throws Exception {
        Path old = Fixtures.folder(
                files.resolve("old"),
                Map.of("a.png", Fixtures.solid(Color.RED), "sub/b.png", Fixtures.solid(Color.BLUE)));
        List<Entry> images = List.of(
                Sources.resolve(old.resolve("a.png").toUri()),
                Sources.resolve(old.resolve("sub/b.png").toUri()));
        Catalog.getDefault().edit(images, marks -> marks.withFavourite(true));
        Path moved = Files.move(old, files.resolve("new"));

        open("marks:/favourites");
        awaitCells("Image: a.png, favourite, Missing", "Image: b.png, favourite, Missing");
        runAction("Marks", "org.vitrine.annotate.missing");
        Eventually.equal(List.of("a.png", "sub/b.png"), () -> Ui.cellNames("Missing images"));

        screen.click(Ui.boundsOf(Ui.named("Forget")));
        Ui.awaitText("Nothing is missing");
        screen.press("ctrl Z");
        screen.click(Ui.boundsOf(Ui.named("Locate...")));
        Eventually.holds(
                "the chooser shows",
                () -> Ui.get(() -> Ui.showing().anyMatch(JFileChooser.class::isInstance)) && Ui.isFocusSettled());
        Ui.get(() -> {
            JFileChooser chooser = (JFileChooser) Ui.showing()
                    .filter(JFileChooser.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            chooser.setSelectedFile(moved.toFile());
            chooser.approveSelection();
            return chooser;
        });
        Ui.awaitText("Nothing is missing");

        screen.press("alt 2");
        awaitCells("Image: a.png, favourite", "Image: b.png, favourite");
    }
}
