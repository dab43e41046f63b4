package org.vitrine.viewer;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.spi.ViewerOverlay;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;

/** Paints the {@link ViewerOverlay}s that are installed at the time. */
@ServiceProvider(service = ViewerExtension.class, position = 1000)
public final class RegisteredOverlays implements ViewerExtension {
    private final Lookup.Result<ViewerOverlay> installed = Lookup.getDefault().lookupResult(ViewerOverlay.class);
    private final Set<ViewerOverlay> heard = Collections.newSetFromMap(new WeakHashMap<>());
    private final Set<ViewerOverlay> broken = Collections.newSetFromMap(new WeakHashMap<>());

    private record ShownScene(Entry image, int page, Optional<AffineTransform> toCanvas, Rectangle canvas)
            implements ViewerOverlay.Scene {}

    @Override
    public void attach(ViewerHost viewer) {
        installed.addLookupListener(event -> viewer.canvas().repaint());
        viewer.addOverlay(g -> viewer.image().ifPresent(image -> {
            for (ViewerOverlay overlay : installed.allInstances()) {
                if (!broken.contains(overlay)) {
                    paint(overlay, g, viewer, image);
                }
            }
        }));
    }

    private void paint(ViewerOverlay overlay, Graphics2D g, ViewerHost viewer, Entry image) {
        Graphics2D own = (Graphics2D) g.create();
        try {
            if (heard.add(overlay)) {
                overlay.onChange(viewer.canvas()::repaint);
            }
            overlay.paint(
                    own,
                    new ShownScene(
                            image,
                            viewer.page(),
                            viewer.toCanvas(),
                            new Rectangle(viewer.canvas().getSize())));
        } catch (RuntimeException | LinkageError e) {
            broken.add(overlay);
            Logger.getLogger(RegisteredOverlays.class.getName())
                    .log(Level.INFO, overlay.getClass().getName() + " failed", e);
        } finally {
            own.dispose();
        }
    }
}
