package org.vitrine.source.sftp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.servers.OpenSsh;
import org.vitrine.source.api.Sources;
import org.vitrine.source.testkit.WritableSourceContract;

class SftpContractTest extends WritableSourceContract {
    @TempDir
    static Path folder;

    private static OpenSsh server;

    @BeforeAll
    static void start() throws IOException {
        server = new OpenSsh(folder, Path.of(System.getenv("HOME"), ".ssh")).known();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected URI emptyFolder(Path scratch) throws IOException {
        return server.location(Files.createTempDirectory(server.root(), "test").getFileName() + "/");
    }

    @Test
    void itConnectsAgainOnceTheServerIsBack() throws IOException {
        server.put("a.bin", new byte[1]);
        Sources.resolve(server.location("a.bin"));
        server.kill();
        assertThatIOException().isThrownBy(() -> Sources.resolve(server.location("a.bin")));
        server.start();

        assertThat(Sources.resolve(server.location("a.bin")).size()).hasValue(1);
    }
}
