package org.vitrine.viewer;

import java.util.prefs.Preferences;
import org.openide.util.NbPreferences;

/** @param seconds how long each image shows */
record SlideshowSettings(double seconds, boolean shuffle, boolean loop, boolean fullScreen) {
    static final double SHORTEST = 0.5;
    static final double LONGEST = 3600;

    SlideshowSettings {
        seconds = seconds >= SHORTEST ? Math.min(seconds, LONGEST) : SHORTEST;
    }

    static SlideshowSettings load() {
        Preferences stored = preferences();
        return new SlideshowSettings(
                stored.getDouble("seconds", 4),
                stored.getBoolean("shuffle", false),
                stored.getBoolean("loop", false),
                stored.getBoolean("fullScreen", true));
    }

    void store() {
        Preferences stored = preferences();
        stored.putDouble("seconds", seconds);
        stored.putBoolean("shuffle", shuffle);
        stored.putBoolean("loop", loop);
        stored.putBoolean("fullScreen", fullScreen);
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(SlideshowSettings.class).node("slideshow");
    }
}
