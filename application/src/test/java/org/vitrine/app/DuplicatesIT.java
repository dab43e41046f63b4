package org.vitrine.app;

import org.junit.jupiter.api.Test;

class DuplicatesIT {
    @Test
    void duplicatesAreReviewedAndPairsKeptTogether() {
        WholeApp.assertPasses(DuplicatesScenarios.class);
    }
}
