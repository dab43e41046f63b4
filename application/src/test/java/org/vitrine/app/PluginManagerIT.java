package org.vitrine.app;

import org.junit.jupiter.api.Test;

class PluginManagerIT {
    @Test
    void realPluginsComeAndGoWithoutARestart() throws Exception {
        System.setProperty("vitrine.example", ExamplePlugin.nbm().toString());
        System.setProperty("vitrine.stuck", StuckPlugin.nbm().toString());
        WholeApp.assertPasses(PluginManagerScenarios.class);
    }
}
