package org.vitrine.app;

import org.junit.jupiter.api.Test;

class AuditIT {
    @Test
    void everyActionAndControlCanBeFound() {
        WholeApp.assertPasses(AuditScenarios.class);
    }
}
