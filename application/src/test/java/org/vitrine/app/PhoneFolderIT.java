package org.vitrine.app;

import org.junit.jupiter.api.Test;

class PhoneFolderIT {
    @Test
    void everythingOnAPhoneShowsAndPlays() {
        WholeApp.assertPasses(PhoneFolderScenarios.class);
    }
}
