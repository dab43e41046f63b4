package org.vitrine.app;

import org.junit.jupiter.api.Test;

class SelectionIT {
    @Test
    void actionsTakeTheSelectionFromTheContext() {
        WholeApp.assertPasses(SelectionScenarios.class);
    }
}
