package org.vitrine.app;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.awt.Actions;
import org.openide.util.Utilities;
import org.openide.windows.TopComponent;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;

public final class SelectionScenarios extends AppScenario {
    public SelectionScenarios(String name) {
        super(name);
    }

    @Override
    protected void setUp() throws Exception {
        super.setUp();
        open(Fixtures.folder(
                files,
                Map.of(
                        "a.png",
                        Fixtures.solid(Color.RED),
                        "b.png",
                        Fixtures.solid(Color.BLUE),
                        "inner/c.png",
                        Fixtures.solid(Color.GREEN))));
        // The folder of the scenario before has the same names.
        Eventually.equal(
                Optional.of(files.toUri()),
                () -> Ui.get(() -> Browser.getDefault().folder().map(Entry::location)));
        awaitCells("Folder: inner", "Image: a.png", "Image: b.png");
    }

    public void testTheSelectedEntriesAreInTheGlobalContextAndEnableTheirActions() {
        select(0);
        awaitContext("inner");
        assertFalse(isEnabled("Marks", "org.vitrine.annotate.favourite"));
        assertTrue(isEnabled("File", "org.vitrine.organize.trash"));

        screen.press("ctrl A");
        awaitContext("inner", "a.png", "b.png");
        assertTrue(isEnabled("Marks", "org.vitrine.annotate.favourite"));
    }

    public void testTheSelectionAndItsKeysStayInAWindowThatDescribesIt() throws Exception {
        select(2);
        screen.press("alt 5");
        Eventually.equal(
                "Marks",
                () -> Ui.get(() -> TopComponent.getRegistry().getActivated().getName()));
        awaitContext("b.png");
        runAction("Marks", "org.vitrine.annotate.stars2");
        awaitCells("Folder: inner", "Image: a.png", "Image: b.png, 2 stars");

        screen.press("alt 4");
        Eventually.equal(
                "Info",
                () -> Ui.get(() -> TopComponent.getRegistry().getActivated().getName()));
        screen.press("4");
        awaitCells("Folder: inner", "Image: a.png", "Image: b.png, 4 stars");
    }

    /** The platform keeps an action's instance between calls, and full screen has no window's Lookup to make a new one. */
    public void testInFullScreenAKeyActsOnTheImageThatShowsNow() {
        Point middle = Screen.at(Screen.whole(), 0.5, 0.5);
        view(1);
        screen.press("F11");
        Eventually.equal(Screen.whole(), AppScenario::canvas);
        screen.press("3", "PAGE_DOWN");
        screen.awaitColour(Color.BLUE, middle);
        screen.press("3", "ESCAPE");
        Eventually.holds("full screen has ended", () -> !canvas().equals(Screen.whole()));
        screen.press("ESCAPE");
        awaitCells("Folder: inner", "Image: a.png, 3 stars", "Image: b.png, 3 stars");
    }

    public void testTheGridHasTheKeyboardAfterCompareIsClosed() {
        select(1);
        screen.press("C");
        awaitContext("a.png");
        Eventually.holds(
                "Compare is active",
                () -> Ui.get(() ->
                        TopComponent.getRegistry().getActivated().getName().startsWith("Compare")));
        screen.press("ctrl W", "alt 2");
        Eventually.holds("the grid has the keyboard", () -> Ui.hasFocus("Thumbnails"));
    }

    private static void awaitContext(String... names) {
        Eventually.equal(
                List.of(names),
                () -> Ui.get(() -> Utilities.actionsGlobalContext().lookupAll(Entry.class).stream()
                        .map(Entry::name)
                        .toList()));
    }

    private static boolean isEnabled(String category, String id) {
        return Ui.get(() -> Actions.forID(category, id).isEnabled());
    }
}
