package org.vitrine.shell.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openide.util.NbPreferences;

class ThemeTest {
    @Test
    void aThemeChosenWithTheFirstReleaseStaysChosen() {
        Preferences stored =
                NbPreferences.forModule(ThemeTest.class).node(UUID.randomUUID().toString());
        assertThat(Theme.storedIn(stored)).isEqualTo(Theme.SYSTEM);

        stored.put("laf", "com.formdev.flatlaf.FlatLightLaf");
        assertThat(Theme.storedIn(stored)).isEqualTo(Theme.LIGHT);

        stored.put("theme", "SYSTEM");
        assertThat(Theme.storedIn(stored)).isEqualTo(Theme.SYSTEM);
    }

    @Test
    void aDesktopIsLightUnlessItSaysDarkOrNothing() {
        assertThat(Stream.of("(<<uint32 0>>,)", "(<<uint32 1>>,)", "(<<uint32 2>>,)", "")
                        .map(SystemTheme::portalSaysLight))
                .containsExactly(true, false, true, false);
    }
}
