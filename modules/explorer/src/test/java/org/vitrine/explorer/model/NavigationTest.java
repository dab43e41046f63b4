package org.vitrine.explorer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.Test;
import org.openide.util.NbPreferences;

class NavigationTest {
    private static final Place PHOTOS = Place.at(URI.create("file:///photos/"));
    private static final Place TRIPS = Place.at(URI.create("file:///photos/trips/"));
    private static final Place GALLERY = new Place(URI.create("http://localhost/g.json"), "Our wedding", "gallery");

    private final Preferences preferences =
            NbPreferences.root().node(UUID.randomUUID().toString());
    private final Navigation navigation = new Navigation(preferences);

    @Test
    void backAndForwardRetraceTheWay() {
        navigation.go(Trail.of(PHOTOS));
        navigation.go(Trail.of(PHOTOS).down(TRIPS));
        navigation.go(Trail.of(GALLERY));

        navigation.goBack();
        assertThat(navigation.trail()).contains(Trail.of(PHOTOS).down(TRIPS));
        navigation.goForward();
        assertThat(navigation.trail()).contains(Trail.of(GALLERY));
        assertThat(navigation.canGoForward()).isFalse();
    }

    @Test
    void upLeavesAnOpenFolderButNeverAGallery() {
        navigation.go(Trail.of(TRIPS));
        navigation.goUp();
        assertThat(navigation.roots()).containsExactly(PHOTOS);

        navigation.go(Trail.of(GALLERY));
        assertThat(navigation.canGoUp()).isFalse();
    }

    @Test
    void anImagesFolderOpensUnderTheLocationThatHoldsIt() {
        navigation.go(Trail.of(PHOTOS));
        Place rome = Place.at(URI.create("file:///photos/trips/rome/"));

        navigation.goBeneathOpened(rome);

        assertThat(navigation.trail()).contains(Trail.of(PHOTOS).down(TRIPS).down(rome));
        assertThat(navigation.roots()).containsExactly(PHOTOS);
    }

    @Test
    void closingTheLastLocationLeavesNothingOpenAndKeepsItRecent() {
        navigation.remember(GALLERY);
        navigation.go(Trail.of(GALLERY));

        navigation.close(GALLERY);

        assertThat(navigation.trail()).isEmpty();
        assertThat(navigation.recent()).containsExactly(GALLERY);
    }

    @Test
    void theBrowserFollowsARenamedFolderAndLeavesARemovedOne() {
        Place travels = Place.at(URI.create("file:///photos/travels/"));
        navigation.go(Trail.of(PHOTOS).down(TRIPS));

        navigation.leave(TRIPS.location(), Optional.of(travels.location()));
        assertThat(navigation.trail()).contains(Trail.of(PHOTOS).down(travels));

        navigation.leave(travels.location(), Optional.empty());
        assertThat(navigation.trail()).contains(Trail.of(PHOTOS));
    }

    @Test
    void openLocationsAndTheCurrentFolderComeBack() {
        navigation.go(Trail.of(GALLERY));
        navigation.go(Trail.of(PHOTOS).down(TRIPS));

        Navigation restarted = new Navigation(preferences);

        assertThat(restarted.roots()).containsExactly(GALLERY, PHOTOS);
        assertThat(restarted.trail()).contains(Trail.of(PHOTOS).down(TRIPS));
    }
}
