package org.vitrine.app;

import java.awt.Color;
import java.awt.Component;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.source.api.Sources;

public final class SidecarScenarios extends AppScenario {
    public SidecarScenarios(String name) {
        super(name);
    }

    public void testTurningSidecarsOnOffersThemForEarlierMarks() throws Exception {
        open(Fixtures.folder(files, Map.of("a.png", Fixtures.solid(Color.RED))));
        awaitCells("Image: a.png");
        Catalog.getDefault()
                .edit(List.of(Sources.resolve(files.resolve("a.png").toUri())), marks -> marks.withRating(4));

        openMenu("Marks");
        openMenu("Name New Sidecars");
        AbstractButton usual = (AbstractButton) Ui.named("photo.xmp for RAW Files, photo.jpg.xmp for Others");
        Eventually.holds("the present choice shows", () -> Ui.get(usual::isSelected));
        screen.save(files.resolveSibling("menu.png"));
        click("photo.xmp, as Adobe Does");
        Eventually.equal(SidecarNaming.BASE_NAME, SidecarScenarios::naming);

        runAction("Marks", "org.vitrine.annotate.sidecars");
        Ui.awaitText("1 image has marks that are in no sidecar yet");
        screen.save(files.resolveSibling("offer.png"));
        click("Write Sidecars");

        Eventually.holds("there is a sidecar", () -> Files.exists(files.resolve("a.xmp")));
    }

    private void openMenu(String name) {
        Supplier<Optional<Component>> menu = () -> Ui.showing()
                .filter(shown -> shown instanceof JMenu candidate && name.equals(candidate.getText()))
                .findFirst();
        Eventually.holds(name + " shows", () -> Ui.get(menu).isPresent());
        screen.click(Ui.boundsOf(Ui.get(menu).orElseThrow()));
    }

    private void click(String name) {
        screen.click(Ui.boundsOf(Ui.named(name)));
    }

    private static SidecarNaming naming() {
        try {
            return Catalog.getDefault().sidecarNaming();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
