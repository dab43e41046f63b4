package org.vitrine.regions.ui.edit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.regions.shape.ShapeNames;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.widgets.ToggleAction;

/** The regions of the viewer's image, the selected one and the tool. The canvas and the panel share nothing else. */
@Messages({
    "# {0} - shape",
    "RegionEditor.draw=Draw {0}",
    "RegionEditor.move=Move Region",
    "RegionEditor.reshape=Reshape Region",
    "RegionEditor.colour=Colour Region",
    "RegionEditor.delete=Delete Region"
})
public final class RegionEditor {
    private final ViewerHost viewer;
    private final RegionStore store;
    private final ToggleAction open;
    private final ToggleAction shown;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final ChangeSupport newWords = new ChangeSupport(this);
    private Optional<Entry> image = Optional.empty();
    private Optional<Size> size = Optional.empty();
    private List<Annotation> regions = List.of();
    private @Nullable String selectedId;
    private @Nullable Shape tool;
    private int page;
    private int colour = Annotation.DEFAULT_COLOUR;

    /**
     * @param open whether the panel is open
     * @param shown whether regions are drawn over the picture
     */
    public RegionEditor(ViewerHost viewer, RegionStore store, ToggleAction open, ToggleAction shown) {
        this.viewer = viewer;
        this.store = store;
        this.open = open;
        this.shown = shown;
        viewer.onChange(this::follow);
        store.onChange(this::follow);
        open.onChange(() -> putDownUnless(open));
        shown.onChange(() -> putDownUnless(shown));
        follow();
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Runs when a text region has been drawn and waits for its words. */
    public void onNewText(Runnable listener) {
        newWords.addChangeListener(event -> listener.run());
    }

    public RegionStore store() {
        return store;
    }

    public Optional<Entry> image() {
        return image;
    }

    /** Empty until the image has been read. */
    public Optional<Size> size() {
        return size;
    }

    public int page() {
        return page;
    }

    /** Of all pages. */
    public List<Annotation> regions() {
        return regions;
    }

    public Optional<Annotation> selected() {
        return regions.stream().filter(region -> region.id().equals(selectedId)).findFirst();
    }

    public void select(@Nullable Annotation region) {
        selectedId = region == null ? null : region.id();
        changes.fireChange();
    }

    /** Selects a region and brings it and its page into view. */
    public void jumpTo(Annotation region) {
        shown.set(true);
        select(region);
        viewer.setPage(region.page());
        viewer.reveal(region.bounds());
    }

    public void focusCanvas() {
        viewer.canvas().requestFocusInWindow();
    }

    public Optional<Shape> tool() {
        return Optional.ofNullable(tool);
    }

    /** @param newTool null to select and pan */
    public void choose(@Nullable Shape newTool) {
        if (newTool != null) {
            open.set(true);
            shown.set(true);
        }
        tool = newTool;
        focusCanvas();
        changes.fireChange();
    }

    /** Of the selected region, or else of the next to be drawn. */
    public int colour() {
        return selected().map(Annotation::colour).orElse(colour);
    }

    /** Colours the selected region, and those that are drawn from now on. */
    public void setColour(int newColour) {
        colour = newColour;
        selected()
                .ifPresent(region -> store.change(
                        Bundle.RegionEditor_colour(),
                        image.orElseThrow(),
                        region.id(),
                        old -> RegionEdits.withColour(old, newColour)));
        changes.fireChange();
    }

    public void deleteSelected() {
        selected().ifPresent(region -> store.remove(Bundle.RegionEditor_delete(), image.orElseThrow(), region.id()));
    }

    /** Moves the selected region on the screen, by whole pixels of the image and at least one. */
    public void nudge(int right, int down) {
        viewer.toCanvas()
                .map(CanvasGeometry::new)
                .ifPresent(view -> selectedInSight().ifPresent(region -> {
                    Point step = view.toImageStep(right, down);
                    place(
                            Bundle.RegionEditor_move(),
                            RegionGeometry.moved(
                                    region, wholePixels(step.x()), wholePixels(step.y()), size.orElseThrow()));
                }));
    }

    boolean isOpen() {
        return open.isOn();
    }

    List<Annotation> inSight() {
        return regions.stream().filter(this::isInSight).toList();
    }

    Optional<Annotation> selectedInSight() {
        return selected().filter(this::isInSight);
    }

    /** What the next region of a shape starts from. */
    RegionTemplate templateFor(Shape shape) {
        return new RegionTemplate(page, shape == Shape.TEXT ? ShapeNames.of(shape) : "", "", colour);
    }

    void add(Annotation region) {
        store.add(Bundle.RegionEditor_draw(ShapeNames.of(region.shape())), image.orElseThrow(), List.of(region));
        select(region);
        if (region.shape() == Shape.TEXT) {
            newWords.fireChange();
        }
    }

    /** Takes over a region's points, and leaves its other properties as they are by now. */
    void place(String name, Annotation moved) {
        store.change(name, image.orElseThrow(), moved.id(), old -> RegionEdits.withPoints(old, moved.points()));
    }

    private boolean isInSight(Annotation region) {
        return shown.isOn() && region.page() == page;
    }

    private void putDownUnless(ToggleAction needed) {
        if (!needed.isOn()) {
            tool = null;
            selectedId = null;
        }
        changes.fireChange();
    }

    private void follow() {
        Optional<Entry> newImage = viewer.image();
        Optional<Size> newSize = viewer.description().map(Description::size);
        List<Annotation> newRegions = newImage.map(store::regionsOf).orElse(List.of());
        if (newImage.equals(image) && newSize.equals(size) && viewer.page() == page && newRegions.equals(regions)) {
            return;
        }
        if (!newImage.map(Entry::location).equals(image.map(Entry::location))) {
            selectedId = null;
        }
        image = newImage;
        size = newSize;
        page = viewer.page();
        regions = newRegions;
        changes.fireChange();
    }

    private static double wholePixels(double distance) {
        return Math.signum(distance) * Math.ceil(Math.abs(distance) - 1e-6);
    }
}
