package org.vitrine.library.ui.map;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.text.NumberFormat;
import javax.swing.JButton;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextBadge;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;

/** A cluster on the map: its newest picture, and how many there are. */
final class ClusterPin extends JButton {
    static final int PICTURE = 44;
    private static final int FRAME = 3;
    private static final int SIDE = PICTURE + 2 * FRAME;

    private final transient Matches.Cluster cluster;
    private final transient FoundPicture cover;
    private final transient Thumbnails thumbnails;

    @Messages({"# {0} - a count", "ClusterPin.name={0,choice,1#1 picture|1<{0} pictures}"})
    ClusterPin(Matches.Cluster cluster, FoundPicture cover, Thumbnails thumbnails, Runnable open) {
        super(new RunnableAction(open));
        this.cluster = cluster;
        this.cover = cover;
        this.thumbnails = thumbnails;
        String name = Bundle.ClusterPin_name(cluster.count()) + (cover.place().isEmpty() ? "" : ", " + cover.place());
        getAccessibleContext().setAccessibleName(name);
        setToolTipText(name);
        setContentAreaFilled(false);
        setBorderPainted(false);
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    }

    Entry cover() {
        return cover.entry();
    }

    void placeIn(MapView view) {
        Point2D at = view.toScreen(cluster.x(), cluster.y());
        setBounds((int) at.getX() - SIDE / 2, (int) at.getY() - SIDE / 2, SIDE, SIDE);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(isFocusOwner() || getModel().isRollover() ? ThemeColours.accent() : Color.WHITE);
        g.fillRoundRect(0, 0, SIDE, SIDE, 10, 10);
        g.setColor(ThemeColours.surround());
        g.fillRect(FRAME, FRAME, PICTURE, PICTURE);
        thumbnails.paintFilling(g, cover.entry(), new Rectangle(FRAME, FRAME, PICTURE, PICTURE));
        if (cluster.count() > 1) {
            TextBadge.paintAlways(
                    g,
                    NumberFormat.getCompactNumberInstance().format(cluster.count()),
                    new Rectangle(SIDE, SIDE),
                    TextBadge.Corner.BOTTOM_RIGHT);
        }
        g.dispose();
    }
}
