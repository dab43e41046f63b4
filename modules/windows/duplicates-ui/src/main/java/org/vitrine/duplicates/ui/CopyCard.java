package org.vitrine.duplicates.ui;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.openide.util.NbBundle.Messages;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.Decorations;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;

/** Paints one copy: its picture and marks, what and where it is, and what is to become of it. */
@Messages({
    "# {0} - width",
    "# {1} - height",
    "CopyCard.dimensions={0,number,#} × {1,number,#}",
    "# {0} - a number",
    "# {1} - a count",
    "CopyCard.group=Group {0} of {1}",
    "CopyCard.first=first",
    "CopyCard.exact=identical",
    "CopyCard.similar=similar",
    "CopyCard.kept=Keep",
    "CopyCard.chosen=Trash",
    "CopyCard.readOnly=Read-only",
    "CopyCard.gone=Gone"
})
final class CopyCard extends JPanel implements TableCellRenderer {
    static final int PICTURE = 150;
    static final int CARD_WIDTH = 224;

    private static final int PADDING = 10;
    private static final int CORNER = 10;
    private static final int LINES = 3;
    private static final Color TRASH = new Color(0xD0342C);

    private final DuplicateReview review;
    private final Thumbnails thumbnails;
    private final Decorations decorations = new Decorations();
    private final JCheckBox box = new JCheckBox();
    private @Nullable Copy copy;
    private String likeness = "";
    private boolean selected;

    CopyCard(DuplicateReview review, Thumbnails thumbnails) {
        super(null);
        this.review = review;
        this.thumbnails = thumbnails;
        setOpaque(false);
        box.setOpaque(false);
        box.setBounds(choiceArea());
        add(box);
    }

    int cardHeight() {
        Rectangle choice = choiceArea();
        return choice.y + choice.height + PADDING;
    }

    /** Where in a card a click chooses the copy. */
    Rectangle choiceArea() {
        int line = getFontMetrics(getFont()).getHeight();
        return new Rectangle(PADDING - 2, PADDING + PICTURE + LINES * line + 6, CARD_WIDTH / 2, line + 6);
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object value, boolean isSelected, boolean hasFocus, int row, int column) {
        copy = value instanceof Copy shown ? shown : null;
        selected = isSelected;
        box.setVisible(copy != null);
        if (copy == null) {
            setToolTipText(null);
            getAccessibleContext().setAccessibleName("");
            return this;
        }
        Entry entry = copy.entry();
        likeness = column == 0
                ? Bundle.CopyCard_first()
                : copy.exact() ? Bundle.CopyCard_exact() : Bundle.CopyCard_similar();
        box.setSelected(review.isChosen(entry));
        box.setEnabled(DuplicateReview.canTrash(entry) && !review.isGone(entry));
        box.setText(box.isEnabled() ? Bundle.CopyCard_chosen() : fateOf(entry));
        setToolTipText(PlainText.of(Locations.display(entry.location())));
        List<String> words = new ArrayList<>(List.of(
                Bundle.CopyCard_group(row + 1, table.getRowCount()),
                entry.displayName(),
                placeOf(entry),
                factsOf(copy),
                likeness));
        words.addAll(decorations.describe(entry));
        words.add(fateOf(entry));
        getAccessibleContext().setAccessibleName(String.join(", ", words));
        return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (copy == null) {
            return;
        }
        Entry entry = copy.entry();
        Graphics2D g = (Graphics2D) graphics.create();
        GraphicsUtils.configureDefaultRenderingHints(g);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        RoundRectangle2D outline = new RoundRectangle2D.Double(3, 3, getWidth() - 6, getHeight() - 6, CORNER, CORNER);
        if (review.isChosen(entry)) {
            g.setComposite(AlphaComposite.SrcOver.derive(0.22f));
            g.setColor(TRASH);
            g.fill(outline);
            g.setComposite(AlphaComposite.SrcOver);
        }
        if (selected) {
            g.setColor(UIManager.getColor("List.selectionBackground"));
            g.setStroke(new BasicStroke(3));
            g.draw(outline);
        }
        if (review.isGone(entry)) {
            g.setComposite(AlphaComposite.SrcOver.derive(0.35f));
        } else {
            thumbnails.paint(g, entry, (getWidth() - PICTURE) / 2, PADDING);
        }
        g.setColor(UIManager.getColor("List.foreground"));
        paintLine(g, entry.displayName(), 1);
        g.setColor(ThemeColours.quietText());
        paintLine(g, placeOf(entry), 2);
        paintLine(g, factsOf(copy), 3);
        FontMetrics metrics = g.getFontMetrics();
        g.drawString(
                likeness, getWidth() - PADDING - metrics.stringWidth(likeness), box.getY() + 3 + metrics.getAscent());
        g.dispose();
    }

    private void paintLine(Graphics2D g, String text, int line) {
        FontMetrics metrics = g.getFontMetrics();
        g.drawString(
                PlainText.fitted(text, metrics, getWidth() - 2 * PADDING),
                PADDING,
                PADDING + PICTURE + line * metrics.getHeight());
    }

    private String fateOf(Entry entry) {
        if (review.isGone(entry)) {
            return Bundle.CopyCard_gone();
        } else if (!DuplicateReview.canTrash(entry)) {
            return Bundle.CopyCard_readOnly();
        }
        return review.isChosen(entry) ? Bundle.CopyCard_chosen() : Bundle.CopyCard_kept();
    }

    private static String placeOf(Entry entry) {
        return LocalFiles.shortened(Locations.parent(entry.location()).orElse(entry.location()));
    }

    private static String factsOf(Copy copy) {
        return Stream.of(
                        copy.dimensions()
                                .map(size -> Bundle.CopyCard_dimensions(size.width(), size.height()))
                                .orElse(""),
                        Attributes.SIZE.text(copy.entry()))
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
