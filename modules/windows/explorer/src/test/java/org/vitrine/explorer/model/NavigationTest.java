package org.vitrine.explorer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.Test;
import org.openide.util.NbPreferences;

class NavigationTest {
    private static final StoredFolder PHOTOS = StoredFolder.at(URI.create("file:///photos/"));
    private static final StoredFolder TRIPS = StoredFolder.at(URI.create("file:///photos/trips/"));
    private static final StoredFolder GALLERY =
            new StoredFolder(URI.create("http://localhost/g.json"), "Our wedding", "gallery");

    private final Preferences preferences =
            NbPreferences.root().node(UUID.randomUUID().toString());
    private final Navigation navigation = new Navigation(preferences);

    @Test
    void backAndForwardRetraceTheWay() {
        navigation.go(FolderTrail.of(PHOTOS));
        navigation.go(FolderTrail.of(PHOTOS).down(TRIPS));
        navigation.go(FolderTrail.of(GALLERY));

        navigation.goBack();
        assertThat(navigation.trail()).contains(FolderTrail.of(PHOTOS).down(TRIPS));
        navigation.goForward();
        assertThat(navigation.trail()).contains(FolderTrail.of(GALLERY));
        assertThat(navigation.canGoForward()).isFalse();
    }

    @Test
    void upLeavesAnOpenFolderButNeverAGallery() {
        navigation.go(FolderTrail.of(TRIPS));
        navigation.goUp();
        assertThat(navigation.roots()).containsExactly(PHOTOS);

        navigation.go(FolderTrail.of(GALLERY));
        assertThat(navigation.canGoUp()).isFalse();
    }

    @Test
    void anImagesFolderOpensUnderTheLocationThatHoldsIt() {
        navigation.go(FolderTrail.of(PHOTOS));
        StoredFolder rome = StoredFolder.at(URI.create("file:///photos/trips/rome/"));

        navigation.goBeneathOpened(rome);

        assertThat(navigation.trail())
                .contains(FolderTrail.of(PHOTOS).down(TRIPS).down(rome));
        assertThat(navigation.roots()).containsExactly(PHOTOS);
    }

    @Test
    void closingTheLastLocationLeavesNothingOpenAndKeepsItRecent() {
        navigation.remember(GALLERY);
        navigation.go(FolderTrail.of(GALLERY));

        navigation.close(GALLERY);

        assertThat(navigation.trail()).isEmpty();
        assertThat(navigation.recent()).containsExactly(GALLERY);
    }

    @Test
    void theBrowserFollowsARenamedFolderAndLeavesARemovedOne() {
        StoredFolder travels = StoredFolder.at(URI.create("file:///photos/travels/"));
        navigation.go(FolderTrail.of(PHOTOS).down(TRIPS));

        navigation.leave(TRIPS.location(), Optional.of(travels.location()));
        assertThat(navigation.trail()).contains(FolderTrail.of(PHOTOS).down(travels));

        navigation.leave(travels.location(), Optional.empty());
        assertThat(navigation.trail()).contains(FolderTrail.of(PHOTOS));
    }

    @Test
    void openLocationsAndTheCurrentFolderComeBack() {
        navigation.go(FolderTrail.of(GALLERY));
        navigation.go(FolderTrail.of(PHOTOS).down(TRIPS));

        Navigation restarted = new Navigation(preferences);

        assertThat(restarted.roots()).containsExactly(GALLERY, PHOTOS);
        assertThat(restarted.trail()).contains(FolderTrail.of(PHOTOS).down(TRIPS));
    }
}
