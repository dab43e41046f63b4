package org.vitrine.app;

import org.junit.jupiter.api.Test;

class MissingIT {
    @Test
    void missingImagesAreFlaggedFoundAndForgotten() {
        WholeApp.assertPasses(MissingScenarios.class);
    }
}
