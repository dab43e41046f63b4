package org.vitrine.app;

import org.junit.jupiter.api.Test;

class SidecarsIT {
    @Test
    void earlierMarksGetSidecarsUnderTheChosenName() {
        WholeApp.assertPasses(SidecarScenarios.class);
    }
}
