package org.example.action.darkness;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.spi.ViewerOverlay;

/** Puts a dot on an image's top left corner, which a dark photo does not show by itself. */
@ServiceProvider(service = ViewerOverlay.class)
public final class CornerDot implements ViewerOverlay {
    @Override
    public void paint(Graphics2D g, Scene scene) {
        scene.toCanvas().ifPresent(toCanvas -> {
            g.setColor(Color.MAGENTA);
            g.fill(new Ellipse2D.Double(toCanvas.getTranslateX() - 6, toCanvas.getTranslateY() - 6, 12, 12));
        });
    }
}
