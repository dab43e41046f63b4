package org.vitrine.app;

import org.junit.jupiter.api.Test;

class RotationAndTagsIT {
    @Test
    void imagesAreRotatedAndTagsRenamed() {
        WholeApp.assertPasses(RotationAndTagsScenarios.class);
    }
}
