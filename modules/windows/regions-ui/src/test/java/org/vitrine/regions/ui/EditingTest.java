package org.vitrine.regions.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.regions.ui.Bench.points;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Entry;

class EditingTest {
    private static final int YELLOW = 0xFF000000 | Annotation.DEFAULT_COLOUR;

    @TempDir
    Path folder;

    private Entry image;
    private Bench bench;

    @BeforeEach
    void showAnImage() throws IOException {
        image = unseenImage();
        bench = new Bench(image);
    }

    @ParameterizedTest
    @EnumSource(names = {"RECTANGLE", "ELLIPSE", "LINE", "ARROW", "TEXT"})
    void aStrokeDrawsInTheImagesPixelsOnATurnedAndZoomedView(Shape shape) throws IOException {
        bench.view(new Size(400, 300), new AffineTransform(0, 2, -2, 0, 600, 0));
        bench.choose(shape);
        bench.drag(500, 40, 300, 240);
        assertThat(only().shape()).isEqualTo(shape);
        assertThat(only().points()).isEqualTo(points(20, 50, 120, 150));
    }

    @Test
    void aRegionIsExactDeepInsideAGigapixelImage() throws IOException {
        bench.view(new Size(200_000, 100_000), new AffineTransform(16, 0, 0, 16, -16 * 150_000, -16 * 90_000));
        bench.choose(Shape.FREEHAND);
        bench.drag(1, 1, 161, 8, 80, 160);
        assertThat(only().points())
                .isEqualTo(points(150_000.0625, 90_000.0625, 150_010.0625, 90_000.5, 150_005, 90_010));
        assertThat(bench.paintedAt(120, 84)).isEqualTo(YELLOW);
    }

    @Test
    void aPolygonTakesAVertexForEachClickAndBackspaceTakesOneBack() throws IOException {
        bench.choose(Shape.POLYGON);
        bench.click(10, 10);
        bench.click(100, 10);
        bench.click(200, 200);
        assertThat(bench.press(KeyEvent.VK_BACK_SPACE)).isTrue();
        assertThat(bench.press(KeyEvent.VK_ENTER)).isTrue();
        assertThat(Bench.saved(image)).isEmpty();
        bench.click(50, 90);
        bench.click(12, 11);
        assertThat(only().points()).isEqualTo(points(10, 10, 100, 10, 50, 90));
    }

    @Test
    void aClickMakesAPointButNoRectangle() throws IOException {
        bench.choose(Shape.RECTANGLE);
        bench.click(30, 40);
        bench.choose(Shape.POINT);
        bench.click(30, 40);
        assertThat(only().points()).isEqualTo(points(30, 40));
    }

    @Test
    void onlyTheSelectedRegionTakesADragFromThePicture() throws IOException {
        drawRectangle();
        bench.click(300, 250);
        assertThat(bench.drag(70, 70, 90, 90)).isFalse();
        bench.click(70, 70);
        assertThat(bench.drag(300, 250, 320, 250)).isFalse();
        assertThat(bench.drag(70, 70, 90, 100)).isTrue();
        assertThat(only().points()).isEqualTo(points(70, 80, 170, 130));
    }

    @ParameterizedTest
    @EnumSource(names = {"ELLIPSE", "FREEHAND"})
    void aClickSelectsByTheShapeAndNotByItsBounds(Shape shape) {
        bench.choose(shape);
        bench.drag(50, 50, 250, 50, 250, 250);
        bench.choose(null);
        bench.click(62, 238);
        assertThat(Bench.get(bench.editor::selected)).isEmpty();
        bench.click(190, 120);
        assertThat(Bench.get(bench.editor::selected)).isPresent();
    }

    @Test
    void handlesReshapeAndNothingLeavesTheImage() throws IOException {
        drawRectangle();
        bench.drag(150, 75, 700, 20);
        assertThat(only().points()).isEqualTo(points(50, 50, 400, 100));
        bench.drag(100, 70, -500, 900);
        assertThat(only().points()).isEqualTo(points(0, 250, 350, 300));
    }

    @Test
    void aNudgeFollowsTheScreenAndIsAtLeastAPixel() throws IOException {
        drawRectangle();
        bench.view(new Size(400, 300), new AffineTransform(0, 8, -8, 0, 600, 0));
        Bench.run(() -> bench.editor.nudge(1, 0));
        assertThat(only().points()).isEqualTo(points(50, 49, 150, 99));
    }

    @Test
    void aShapeStaysWhereItWasPutWhileItsWriteWaits() throws IOException {
        CompletableFuture<Void> disk = new CompletableFuture<>();
        Bench.run(() -> LiveMarks.get().edit("Slow", List.of(image), marks -> {
            disk.join();
            return marks;
        }));
        try {
            drawRectangle();
            assertThat(bench.paintedAt(75, 50)).isEqualTo(YELLOW);
            bench.drag(70, 70, 70, 170);
            assertThat(bench.paintedAt(75, 50)).isZero();
        } finally {
            disk.complete(null);
        }
        List<List<Annotation>> seen = new CopyOnWriteArrayList<>();
        Bench.run(() -> bench.editor.onChange(() -> seen.add(bench.editor.regions())));
        assertThat(only().points()).isEqualTo(points(50, 150, 150, 200));
        assertThat(bench.paintedAt(75, 150)).isEqualTo(YELLOW);
        assertThat(seen).isEmpty();
    }

    @Test
    void escapeEndsTheDrawingThenTheToolThenTheSelection() throws IOException {
        drawRectangle();
        bench.choose(Shape.ELLIPSE);
        bench.mouse(MouseEvent.MOUSE_PRESSED, 200, 200);
        bench.mouse(MouseEvent.MOUSE_DRAGGED, 260, 260);
        assertThat(bench.press(KeyEvent.VK_ESCAPE)).isTrue();
        bench.mouse(MouseEvent.MOUSE_RELEASED, 260, 260);
        assertThat(only().shape()).isEqualTo(Shape.RECTANGLE);
        assertThat(bench.press(KeyEvent.VK_ESCAPE)).isTrue();
        assertThat(Bench.get(bench.editor::tool)).isEmpty();
        assertThat(bench.press(KeyEvent.VK_ESCAPE)).isTrue();
        assertThat(bench.press(KeyEvent.VK_ESCAPE)).isFalse();
    }

    @Test
    void deleteReachesTheAppOnlyWhenNoRegionCouldBeMeant() throws IOException {
        drawRectangle();
        bench.click(300, 250);
        assertThat(bench.press(KeyEvent.VK_DELETE)).isTrue();
        Bench.run(() -> bench.open.set(false));
        bench.click(75, 51);
        assertThat(bench.hold(KeyEvent.VK_DELETE)).isTrue();
        assertThat(Bench.saved(image)).isEmpty();
        assertThat(bench.press(KeyEvent.VK_DELETE)).as("repeating").isTrue();
        assertThat(bench.press(KeyEvent.VK_DELETE)).isFalse();
    }

    @Test
    void undoAndRedoCoverAMove() throws IOException {
        drawRectangle();
        bench.drag(70, 70, 80, 70);
        assertThat(only().points()).isEqualTo(points(60, 50, 160, 100));
        Bench.run(UndoHistory.undoRedo()::undo);
        assertThat(only().points()).isEqualTo(points(50, 50, 150, 100));
        Bench.run(UndoHistory.undoRedo()::redo);
        assertThat(only().points()).isEqualTo(points(60, 50, 160, 100));
    }

    @Test
    void aRegionShowsOnItsOwnPageAndTheListJumpsThere() throws IOException {
        Bench.run(() -> bench.setPage(2));
        drawRectangle();
        bench.press(KeyEvent.VK_ESCAPE);
        Bench.run(() -> bench.setPage(0));
        assertThat(bench.paintedAt(75, 50)).isZero();
        Bench.run(() -> bench.control(JList.class).setSelectedIndex(0));
        assertThat(bench.page()).isEqualTo(2);
        assertThat(bench.revealed).isEqualTo(only().bounds());
        assertThat(bench.paintedAt(75, 50)).isEqualTo(YELLOW);
        Bench.run(() -> bench.shown.set(false));
        assertThat(bench.paintedAt(75, 50)).isZero();
    }

    @Test
    void typingGoesToItsOwnRegionWhenTheUserPagesAway() throws IOException {
        drawRectangle();
        Entry next = unseenImage();
        Bench.run(() -> {
            bench.control(JTextField.class).setText("<html>nucleus");
            bench.control(JTextArea.class).setText("two\nlines");
        });
        bench.show(next);
        drawRectangle();
        assertThat(only().name()).isEqualTo("<html>nucleus");
        assertThat(only().note()).isEqualTo("two\nlines");
        assertThat(Bench.saved(next)).extracting(Annotation::name).containsExactly("");
        assertThat(Bench.<String>get(bench.control(JTextField.class)::getText)).isEmpty();
    }

    @Test
    void aStrokeThatOutlastsItsImageIsDropped() throws IOException {
        Entry next = unseenImage();
        bench.choose(Shape.LINE);
        bench.mouse(MouseEvent.MOUSE_PRESSED, 10, 10);
        bench.show(next);
        bench.mouse(MouseEvent.MOUSE_RELEASED, 90, 90);
        assertThat(Bench.saved(image)).isEmpty();
        assertThat(Bench.saved(next)).isEmpty();
    }

    private void drawRectangle() {
        bench.choose(Shape.RECTANGLE);
        bench.drag(50, 50, 150, 100);
        bench.choose(null);
    }

    private Annotation only() throws IOException {
        List<Annotation> saved = Bench.saved(image);
        assertThat(saved).hasSize(1);
        return saved.get(0);
    }

    /** Marks follow content, so each image has its own. */
    private Entry unseenImage() throws IOException {
        String unique = UUID.randomUUID().toString();
        ImagePlus picture = new ImagePlus("", new ByteProcessor(400, 300));
        picture.setProperty("Info", unique);
        return Bench.save(picture, folder.resolve(unique + ".tif"));
    }
}
