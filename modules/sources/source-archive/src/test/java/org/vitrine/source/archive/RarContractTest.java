package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.source.testkit.SourceContract;

class RarContractTest extends SourceContract {
    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        return Files.write(scratch.resolve("test.cbr"), Rars.of(files)).toUri();
    }
}
