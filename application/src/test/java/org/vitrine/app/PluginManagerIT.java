package org.vitrine.app;

import java.net.URI;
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
        System.setProperty("vitrine.stuck", StuckPlugin.nbm().toString());
        // Once a module has been turned off, the scenarios can load no more classes of their own.
        try (GalleryServer host = GalleryServer.hosting(catalog)) {
            System.setProperty(
                    "vitrine.catalog",
                    URI.create(host.url()).resolve("catalog.xml").toString());
            WholeApp.assertPasses(PluginManagerScenarios.class);
        }
    }
}
