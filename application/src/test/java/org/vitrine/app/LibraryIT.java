package org.vitrine.app;

import org.junit.jupiter.api.Test;

class LibraryIT {
    @Test
    void picturesOfAnySourceAreFoundAndImported() {
        WholeApp.assertPasses(LibraryScenarios.class);
    }
}
