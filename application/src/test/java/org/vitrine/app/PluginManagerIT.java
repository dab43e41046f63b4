package org.vitrine.app;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginManagerIT {
    @Test
    void realPluginsComeAndGoWithoutARestart() throws Exception {
        System.setProperty("vitrine.example", ExamplePlugin.nbm().toString());
        Path catalog = Path.of(System.getProperty("vitrine.scratch"), "catalog");
        Fixtures.run(
                Path.of(System.getProperty("vitrine.checkout")),
                "scripts/plugin-catalog",
                catalog.toString(),
                ExamplePlugin.nbm("source-swatches").toString(),
                ExamplePlugin.nbm("action-darkness").toString(),
                ExamplePlugin.nbm("decoder-farbfeld").toString());
        System.setProperty("vitrine.catalog", catalog.toString());
        System.setProperty("vitrine.stuck", StuckPlugin.nbm().toString());
        WholeApp.assertPasses(PluginManagerScenarios.class);
    }
}
