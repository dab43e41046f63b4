package org.vitrine.app;

import org.junit.jupiter.api.Test;

class FilesIT {
    @Test
    void filesAreManagedAndShared() {
        WholeApp.assertPasses(FilesScenarios.class);
    }
}
