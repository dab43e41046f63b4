package org.vitrine.regions.ui;

import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import org.openide.util.NbPreferences;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.regions.ui.edit.CanvasTool;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.regions.ui.edit.RegionStore;
import org.vitrine.regions.ui.panel.RegionsPanel;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** A viewer without a window, which carries the region tools over the real catalog. Events go to the event thread. */
final class Bench implements ViewerHost {
    final ToggleAction open = toggle();
    final ToggleAction shown = toggle();
    private final JPanel canvas = new JPanel();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Consumer<Graphics2D>> overlays = new ArrayList<>();
    private MouseAdapter tool;
    private Entry image;
    private int page;
    private Size size = new Size(400, 300);
    private AffineTransform toCanvas = new AffineTransform();
    RegionEditor editor;
    RegionsPanel panel;
    Rectangle2D revealed;

    Bench(Entry first) {
        image = first;
        run(() -> {
            canvas.setSize(800, 600);
            editor = new RegionEditor(this, new RegionStore(LiveMarks.get()), open, shown);
            CanvasTool.install(this, editor);
            panel = new RegionsPanel(editor, shown, shape -> new RunnableAction("Tool", () -> {}), JPopupMenu::new);
        });
    }

    static void run(Runnable code) {
        CompletableFuture.runAsync(code, EventQueue::invokeLater).join();
    }

    static <T> T get(Supplier<T> reading) {
        return CompletableFuture.supplyAsync(reading, EventQueue::invokeLater).join();
    }

    static List<Annotation> saved(Entry image) throws IOException {
        LiveMarks.awaitWrites();
        run(() -> {});
        return Catalog.getDefault()
                .read(List.of(image))
                .getOrDefault(image.location(), Marks.NONE)
                .regions();
    }

    void show(Entry next) {
        image = next;
        run(() -> setPage(0));
    }

    void view(Size imageSize, AffineTransform transform) {
        size = imageSize;
        toCanvas = transform;
        run(() -> setPage(page));
    }

    void choose(Annotation.Shape shape) {
        run(() -> editor.choose(shape));
    }

    /** @return whether the press was taken, so that the picture would not pan */
    boolean drag(int... path) {
        boolean taken = mouse(MouseEvent.MOUSE_PRESSED, path[0], path[1]);
        for (int index = 2; index < path.length; index += 2) {
            mouse(MouseEvent.MOUSE_DRAGGED, path[index], path[index + 1]);
        }
        mouse(MouseEvent.MOUSE_RELEASED, path[path.length - 2], path[path.length - 1]);
        return taken;
    }

    void click(int x, int y) {
        drag(x, y);
        mouse(MouseEvent.MOUSE_CLICKED, x, y);
    }

    boolean mouse(int id, int x, int y) {
        MouseEvent event = new MouseEvent(canvas, id, 0, 0, x, y, x, y, 1, false, MouseEvent.BUTTON1);
        run(() -> {
            switch (id) {
                case MouseEvent.MOUSE_PRESSED -> tool.mousePressed(event);
                case MouseEvent.MOUSE_DRAGGED -> tool.mouseDragged(event);
                case MouseEvent.MOUSE_RELEASED -> tool.mouseReleased(event);
                default -> tool.mouseClicked(event);
            }
        });
        return event.isConsumed();
    }

    /** @return whether the key was kept from the viewer and the app */
    boolean press(int key) {
        boolean taken = hold(key);
        run(() -> canvas.getKeyListeners()[0].keyReleased(keyEvent(KeyEvent.KEY_RELEASED, key)));
        return taken;
    }

    boolean hold(int key) {
        KeyEvent event = keyEvent(KeyEvent.KEY_PRESSED, key);
        run(() -> canvas.getKeyListeners()[0].keyPressed(event));
        return event.isConsumed();
    }

    /** What the overlay paints at a point of the canvas, as ARGB. */
    int paintedAt(int x, int y) {
        BufferedImage screen = new BufferedImage(800, 600, BufferedImage.TYPE_INT_ARGB);
        run(() -> overlays.forEach(overlay -> overlay.accept(screen.createGraphics())));
        return screen.getRGB(x, y);
    }

    <T> T control(Class<T> type) {
        return within(panel)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Component> within(Component component) {
        return Stream.concat(
                Stream.of(component),
                Stream.of(((Container) component).getComponents()).flatMap(Bench::within));
    }

    private KeyEvent keyEvent(int id, int key) {
        return new KeyEvent(canvas, id, 0, 0, key, KeyEvent.CHAR_UNDEFINED);
    }

    private static ToggleAction toggle() {
        return new ToggleAction(
                "Toggle",
                NbPreferences.forModule(Bench.class),
                UUID.randomUUID().toString(),
                true);
    }

    @Override
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public Optional<Entry> image() {
        return Optional.of(image);
    }

    @Override
    public Optional<Description> description() {
        return Optional.of(new Description("TIFF", size, 3, Calibration.NONE, Optional.empty(), false));
    }

    @Override
    public int page() {
        return page;
    }

    @Override
    public void setPage(int newPage) {
        page = newPage;
        listeners.forEach(Runnable::run);
    }

    @Override
    public Optional<AffineTransform> toCanvas() {
        return Optional.of(toCanvas);
    }

    @Override
    public void reveal(Rectangle2D part) {
        revealed = part;
    }

    @Override
    public JComponent canvas() {
        return canvas;
    }

    @Override
    public void addOverlay(Consumer<Graphics2D> overlay) {
        overlays.add(overlay);
    }

    @Override
    public void addTool(MouseAdapter added) {
        tool = added;
    }

    @Override
    public void addPanel(ToggleAction toggle, JComponent added) {}

    @Override
    public JToolBar toolBar() {
        return new JToolBar();
    }

    @Override
    public ActionMap actions() {
        return canvas.getActionMap();
    }

    static List<Annotation.Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> new Annotation.Point(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
    }

    static Entry save(ImagePlus image, Path file) throws IOException {
        IJ.saveAsTiff(image, file.toString());
        return Sources.resolve(file.toUri());
    }
}
