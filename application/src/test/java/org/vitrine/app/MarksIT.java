package org.vitrine.app;

import org.junit.jupiter.api.Test;

class MarksIT {
    @Test
    void imagesAreMarkedAndFoundAgain() {
        WholeApp.assertPasses(MarksScenarios.class);
    }
}
