package org.vitrine.catalog.ui;

import java.util.prefs.Preferences;
import org.openide.util.NbPreferences;

/** The settings of this module, in the node under which users have them stored. */
final class MarkSettings {
    static final Preferences NODE = NbPreferences.root().node("org/vitrine/annotate");

    private MarkSettings() {}
}
