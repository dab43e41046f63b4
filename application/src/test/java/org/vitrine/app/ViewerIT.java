package org.vitrine.app;

import org.junit.jupiter.api.Test;

class ViewerIT {
    @Test
    void picturesAndToolsAreRight() {
        WholeApp.assertPasses(ViewerScenarios.class);
    }
}
