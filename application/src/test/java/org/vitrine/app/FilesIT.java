package org.vitrine.app;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.servers.Lighttpd;

class FilesIT {
    @Test
    void filesAreManagedAndShared(@TempDir Path folder) throws IOException {
        // The scenarios run in a class loader that cannot see the servers.
        try (Lighttpd server = new Lighttpd(folder, "")) {
            System.setProperty(
                    FilesScenarios.SERVER_LOCATION, server.location("nas/").toString());
            System.setProperty(
                    FilesScenarios.SERVER_FOLDER, server.root().resolve("nas").toString());
            WholeApp.assertPasses(FilesScenarios.class);
        }
    }
}
