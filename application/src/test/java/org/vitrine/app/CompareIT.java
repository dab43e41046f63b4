package org.vitrine.app;

import org.junit.jupiter.api.Test;

class CompareIT {
    @Test
    void imagesAreComparedAndShownInTurn() {
        WholeApp.assertPasses(CompareScenarios.class);
    }
}
