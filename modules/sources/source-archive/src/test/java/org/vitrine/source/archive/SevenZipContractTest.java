package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.source.testkit.SourceContract;

class SevenZipContractTest extends SourceContract {
    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = scratch.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        try {
            return Zips.madeBy(scratch, "7z", "a", "-t7z", "test.zip", ".").location();
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }
}
