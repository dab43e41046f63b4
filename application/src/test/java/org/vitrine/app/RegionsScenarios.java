package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.openide.windows.TopComponent;

public final class RegionsScenarios extends AppScenario {
    private static final String LIST = "Region list";

    public RegionsScenarios(String name) {
        super(name);
    }

    public void testARegionOnATurnedViewMeasuresWhatIsUnderIt() throws Exception {
        show(Fixtures.quartered(Color.BLUE, Color.WHITE));
        screen.press("R", "R");
        screen.awaitColour(Color.WHITE, Screen.at(canvas(), 0.7, 0.75));
        draw("E", 0.68, 0.72);
        Eventually.equal(List.of("255", "255", "255"), RegionsScenarios::meanMinAndMax);
        screen.press("ESCAPE");
        screen.drag(Screen.at(canvas(), 0.72, 0.76), Screen.at(canvas(), 0.4, 0.4));
        Eventually.equal(List.of("85", "85", "85"), RegionsScenarios::meanMinAndMax);
        screen.press("DELETE");
        Eventually.equal(List.of(), () -> Ui.cellNames(LIST));
        Eventually.holds(
                "Undo is offered",
                () -> Ui.get(() -> TopComponent.getRegistry()
                        .getActivated()
                        .getUndoRedo()
                        .getUndoPresentationName()
                        .contains("Delete Region")));
        screen.press("ctrl Z");
        Eventually.equal(List.of("Ellipse 1"), () -> Ui.cellNames(LIST));
        assertTrue(Files.exists(files.resolve("a.png")));
    }

    public void testWordsAreTypedWithoutRunningShortcutsAndSurvivePaging() throws Exception {
        Files.write(files.resolve("b.png"), Fixtures.solid(Color.GREEN));
        show(Fixtures.quartered(Color.BLUE, Color.RED));
        draw("shift T", 0.5, 0.5);
        Eventually.holds("the name has the keyboard", () -> Ui.hasFocus("Region name"));
        screen.type("fox 5 rhb");
        screen.press("PAGE_DOWN");
        screen.awaitColour(Color.GREEN, Screen.at(canvas(), 0.5, 0.5));
        assertEquals(List.of(), Ui.cellNames(LIST));
        screen.press("PAGE_UP");
        Eventually.equal(List.of("fox 5 rhb"), () -> Ui.cellNames(LIST));
    }

    public void testAnExportComesBackThroughTheDialogs() throws Exception {
        show(Fixtures.quartered(Color.BLUE, Color.GREEN));
        draw("W", 0.5, 0.5);
        Eventually.equal(List.of("Arrow 1"), () -> Ui.cellNames(LIST));
        for (String format : List.of("QuPath GeoJSON", "ImageJ ROI Set")) {
            Path file = files.resolve(format.startsWith("Q") ? "out.geojson" : "out.zip");
            exchange("Export as " + format + "...", file);
            Eventually.holds("the file is written", () -> Files.exists(file));
            screen.click(Ui.boundsOf(Ui.named("Delete Region")));
            Eventually.equal(List.of(), () -> Ui.cellNames(LIST));
            exchange("Import Regions...", file);
            Eventually.equal(List.of("Arrow 1"), () -> Ui.cellNames(LIST));
            screen.drag(Screen.at(Ui.boundsOf(Ui.named(LIST)), 0.5, 0.02));
        }
    }

    public void testReplacingAFileNeedsAYes() throws Exception {
        Path file = Files.writeString(files.resolve("old.csv"), "old");
        show(Fixtures.quartered(Color.BLUE, Color.ORANGE));
        draw("L", 0.5, 0.5);
        Eventually.equal(List.of("Line 1"), () -> Ui.cellNames(LIST));
        exchange("Export Measurements...", file);
        Component replace = Ui.named("Replace");
        Eventually.holds(
                "the question has the keyboard",
                () -> Ui.get(() -> SwingUtilities.getWindowAncestor(replace).isFocused()));
        screen.press("ENTER");
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        assertEquals("old", Files.readString(file));
        exchange("Export Measurements...", file);
        screen.click(Ui.boundsOf(Ui.named("Replace")));
        Eventually.holds("the file is replaced", () -> file.toFile().length() > "old".length());
    }

    private void show(byte[] picture) throws Exception {
        open(Files.write(files.resolve("a.png"), picture));
        Eventually.holds("the viewer has the keyboard", () -> Ui.hasFocus("Image"));
        Eventually.equal(List.of(), () -> Ui.cellNames(LIST));
        screen.awaitColour(Color.BLUE, Screen.at(canvas(), 0.5, 0.5));
        screen.press("B", "S");
        Ui.named(LIST);
    }

    private void draw(String toolKey, double across, double down) {
        screen.press(toolKey);
        screen.drag(Screen.at(canvas(), across, down), Screen.at(canvas(), across + 0.08, down + 0.08));
    }

    private void exchange(String command, Path file) {
        screen.click(Ui.boundsOf(Ui.named("Import and Export")));
        screen.click(Ui.boundsOf(Ui.named(command)));
        // A dialog that goes before the window manager has taken it on leaves an empty frame over the whole screen.
        Eventually.holds("a file is asked for", () -> Ui.get(() -> chooser().isPresent()) && Ui.isFocusSettled());
        EventQueue.invokeLater(() -> chooser().ifPresent(chooser -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        }));
        Eventually.holds("the file is chosen", () -> Ui.get(() -> chooser().isEmpty()));
    }

    private static Optional<JFileChooser> chooser() {
        return Ui.showing()
                .filter(JFileChooser.class::isInstance)
                .map(JFileChooser.class::cast)
                .findFirst();
    }

    private static List<String> meanMinAndMax() {
        return Ui.get(() -> Ui.showing()
                .filter(component -> component instanceof JLabel label
                        && List.of("Mean", "Min", "Max").contains(String.valueOf(label.getText())))
                .map(title -> ((JLabel) ((JLabel) title).getLabelFor()).getText())
                .toList());
    }
}
