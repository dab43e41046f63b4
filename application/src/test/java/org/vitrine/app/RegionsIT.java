package org.vitrine.app;

import org.junit.jupiter.api.Test;

class RegionsIT {
    @Test
    void regionsAreDrawnMeasuredAndExchanged() {
        WholeApp.assertPasses(RegionsScenarios.class);
    }
}
