package org.vitrine.files;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.vitrine.files.api.FileOperations;

/** Gives each test a sandbox. */
abstract class InSandbox {
    Sandbox box;
    FileOperations files;

    @BeforeEach
    final void openSandbox() throws IOException {
        box = new Sandbox();
        files = box.files;
    }

    @AfterEach
    final void closeSandbox() throws IOException {
        Thread.interrupted();
        box.close();
    }
}
