package org.vitrine.app;

import org.junit.jupiter.api.Test;

class OptionsIT {
    @Test
    void optionsTakeEffect() {
        WholeApp.assertPasses(OptionsScenarios.class);
    }
}
