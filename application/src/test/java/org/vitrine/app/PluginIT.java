package org.vitrine.app;

import org.junit.jupiter.api.Test;

class PluginIT {
    @Test
    void pluggedInSourcesAndDecodersAreUsedSafely() {
        WholeApp.assertPasses(PluginScenarios.class);
    }
}
