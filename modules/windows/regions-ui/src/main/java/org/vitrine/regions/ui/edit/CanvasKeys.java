package org.vitrine.regions.ui.edit;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;

/** Takes Escape, Enter, Backspace and Delete before the viewer and the app do, while regions have a use for them. */
final class CanvasKeys extends KeyAdapter {
    private final CanvasTool tool;
    private final RegionEditor editor;

    /** A key that was taken stays taken while it repeats: a held Delete must not go on to trash the file. */
    private int held = KeyEvent.VK_UNDEFINED;

    CanvasKeys(CanvasTool tool, RegionEditor editor) {
        this.tool = tool;
        this.editor = editor;
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int key = event.getKeyCode();
        if (take(key)) {
            held = key;
            event.consume();
        } else if (key == held && key != KeyEvent.VK_UNDEFINED) {
            event.consume();
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        if (event.getKeyCode() == held) {
            held = KeyEvent.VK_UNDEFINED;
        }
    }

    private boolean take(int key) {
        if (key == KeyEvent.VK_ESCAPE) {
            return stepBack();
        } else if (tool.gesture().orElse(null) instanceof PolygonSketch polygon) {
            return takeFor(polygon, key);
        } else if (key == KeyEvent.VK_DELETE
                && (editor.isOpen() || editor.selected().isPresent())) {
            tool.endGesture();
            editor.deleteSelected();
            return true;
        }
        return false;
    }

    private boolean stepBack() {
        if (tool.gesture().isPresent()) {
            tool.endGesture();
        } else if (editor.tool().isPresent()) {
            editor.choose(null);
        } else if (editor.selected().isPresent()) {
            editor.select(null);
        } else {
            return false;
        }
        return true;
    }

    private boolean takeFor(PolygonSketch polygon, int key) {
        boolean back = key == KeyEvent.VK_BACK_SPACE || key == KeyEvent.VK_DELETE;
        if (!back && key != KeyEvent.VK_ENTER) {
            return false;
        }
        if (back ? !polygon.takeBackVertex() : polygon.close()) {
            tool.endGesture();
        } else {
            tool.repaint();
        }
        return true;
    }
}
