package org.example.source.tar;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.vitrine.source.testkit.SourceContract;

/** Inherits the tests that every source passes. */
class TarContractTest extends SourceContract {
    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        Path archive = scratch.resolve("files.tar");
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(Files.newOutputStream(archive), "UTF-8")) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry member = new TarArchiveEntry("./" + file.getKey());
                member.setSize(file.getValue().length);
                tar.putArchiveEntry(member);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return archive.toUri();
    }
}
