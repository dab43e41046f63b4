package org.vitrine.viewer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.modules.OnStart;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/** Shows the image of a full-screen start while the look and feel loads. The windows wait for it. */
@OnStart
public final class FullScreenStart implements Runnable {
    /** The launcher sets it, since the platform hands out the command line only much later. */
    private static final String FIRST_PICTURE = "vitrine.firstPicture";

    @Override
    public void run() {
        String typed = System.clearProperty(FIRST_PICTURE);
        if (typed != null) {
            show(typed);
        }
    }

    /** Only a local image, since anything else may be slow or ask for a password. */
    private static void show(String typed) {
        try {
            URI location = Locations.parse(typed, Path.of(""));
            if ("file".equals(location.getScheme()) && location.getRawFragment() == null) {
                Entry entry = Sources.resolve(location);
                if (entry.isMedia() && !entry.isRemote()) {
                    FirstPicture.show(entry);
                }
            }
        } catch (IOException e) {
            Logger.getLogger(FullScreenStart.class.getName()).log(Level.FINE, "The browser will show the cause", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
