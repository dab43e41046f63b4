package org.vitrine.app;

import org.junit.jupiter.api.Test;

class JourneysIT {
    @Test
    void aPhotographerAScholarAndAMicroscopistGetTheirWorkDone() {
        WholeApp.assertPasses(JourneyScenarios.class);
    }
}
