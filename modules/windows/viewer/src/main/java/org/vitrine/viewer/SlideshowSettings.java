package org.vitrine.viewer;

import java.util.prefs.Preferences;
import org.openide.util.NbPreferences;

/** How the slideshow plays, as the preferences keep it. */
final class SlideshowSettings {
    static final double SHORTEST = 0.5;
    static final double LONGEST = 3600;

    private final Preferences stored =
            NbPreferences.forModule(SlideshowSettings.class).node("slideshow");

    /** How long each image shows. */
    double seconds() {
        double seconds = stored.getDouble("seconds", 4);
        return seconds >= SHORTEST ? Math.min(seconds, LONGEST) : SHORTEST;
    }

    void setSeconds(double seconds) {
        stored.putDouble("seconds", seconds);
    }

    boolean shuffle() {
        return stored.getBoolean("shuffle", false);
    }

    void setShuffle(boolean on) {
        stored.putBoolean("shuffle", on);
    }

    boolean loop() {
        return stored.getBoolean("loop", false);
    }

    void setLoop(boolean on) {
        stored.putBoolean("loop", on);
    }

    boolean fullScreen() {
        return stored.getBoolean("fullScreen", true);
    }

    void setFullScreen(boolean on) {
        stored.putBoolean("fullScreen", on);
    }
}
