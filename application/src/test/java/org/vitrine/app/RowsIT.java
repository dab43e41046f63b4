package org.vitrine.app;

import org.junit.jupiter.api.Test;

class RowsIT {
    @Test
    void picturesGetTheRoomAndFoldersShowWhatTheyHold() {
        WholeApp.assertPasses(RowsScenarios.class);
    }
}
