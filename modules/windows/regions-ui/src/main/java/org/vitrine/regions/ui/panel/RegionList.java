package org.vitrine.regions.ui.panel;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.text.Position;
import org.openide.awt.GraphicsUtils;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.shape.ShapeNames;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;

/** The regions of every page. Choosing one jumps to it. */
@Messages({
    "RegionList.name=Region list",
    "RegionList.empty=Choose a tool, and draw",
    "# {0} - region",
    "# {1} - page",
    "RegionList.onPage={0}  (page {1})"
})
final class RegionList extends JList<Annotation> {
    private static final int ROW_PADDING = 5;

    private final RegionEditor editor;
    private List<Annotation> listed = List.of();
    private boolean manyPages;
    private boolean following;

    RegionList(RegionEditor editor) {
        this.editor = editor;
        getAccessibleContext().setAccessibleName(Bundle.RegionList_name());
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setCellRenderer(new Row());
        setFixedCellWidth(1);
        setFixedCellHeight(getFontMetrics(getFont()).getHeight() + ROW_PADDING);
        addListSelectionListener(event -> jump());
        // The selected region may have been panned out of sight.
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                jump();
            }
        });
        editor.onChange(this::follow);
        follow();
    }

    /** Letters are the app's shortcuts, so they search for nothing here. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (listed.isEmpty()) {
            GraphicsUtils.configureDefaultRenderingHints(graphics);
            FontMetrics metrics = graphics.getFontMetrics();
            String hint = PlainText.fitted(Bundle.RegionList_empty(), metrics, getWidth());
            graphics.setColor(ThemeColours.quietText());
            graphics.drawString(hint, (getWidth() - metrics.stringWidth(hint)) / 2, getHeight() / 2);
        }
    }

    private void jump() {
        if (!following && !isSelectionEmpty()) {
            editor.jumpTo(getSelectedValue());
        }
    }

    private void follow() {
        following = true;
        int before = getSelectedIndex();
        if (!listed.equals(editor.regions())) {
            listed = editor.regions();
            manyPages = listed.stream().anyMatch(region -> region.page() > 0);
            setListData(listed.toArray(Annotation[]::new));
        }
        int index = editor.selected().map(listed::indexOf).orElse(-1);
        if (index < 0) {
            clearSelection();
        } else {
            setSelectedIndex(index);
            if (index != before) {
                ensureIndexIsVisible(index);
            }
        }
        following = false;
    }

    private final class Row extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> list, Object value, int index, boolean selected, boolean focused) {
            Annotation region = (Annotation) value;
            String title = PlainText.of(ShapeNames.titleOf(region, index));
            super.getListCellRendererComponent(
                    list,
                    manyPages ? Bundle.RegionList_onPage(title, region.page() + 1) : title,
                    index,
                    selected,
                    false);
            setIcon(new Swatch(region.colour()));
            return this;
        }
    }
}
