package org.vitrine.app;

import org.junit.jupiter.api.Test;

class WindowIT {
    @Test
    void theWindowAroundThePicturesServesThem() {
        WholeApp.assertPasses(WindowScenarios.class);
    }
}
