package org.vitrine.app;

import org.junit.jupiter.api.Test;

class CullingIT {
    @Test
    void photosCanBeJudgedAndBurstsStacked() {
        WholeApp.assertPasses(CullingScenarios.class);
    }
}
