package org.vitrine.app;

import org.junit.jupiter.api.Test;

class BrowsingIT {
    @Test
    void sourcesAreBrowsedAndViewed() {
        WholeApp.assertPasses(BrowsingScenarios.class);
    }
}
