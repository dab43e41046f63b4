package org.vitrine.source.webdav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.servers.Apache;
import org.vitrine.source.testkit.WritableSourceContract;

class ApacheContractTest extends WritableSourceContract {
    @TempDir
    static Path folder;

    private static Apache server;

    @BeforeAll
    static void start() throws IOException {
        server = new Apache(folder);
        logIn(server);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected URI emptyFolder(Path scratch) throws IOException {
        URI location = server.location(UUID.randomUUID() + "/");
        new DavWriter().createFolder(location);
        return location;
    }

    @Test
    void aCertificateIsAskedAboutOnceAndAgainWhenItHasChanged(@TempDir Path scratch) throws IOException {
        TrustingUser user = TrustingUser.get();
        user.questions.clear();
        try (Apache nas = new Apache(scratch)) {
            user.trusting = false;
            assertThatIOException().isThrownBy(() -> logIn(nas)).withMessageContaining(nas.fingerprint());
            user.trusting = true;
            logIn(nas);
            nas.close();
            nas.start();
            logIn(nas);
            assertThat(user.questions).hasSize(2).last().asString().contains("CN=nas", nas.fingerprint());

            nas.close();
            nas.renewCertificate();
            nas.start();
            logIn(nas);
            assertThat(user.questions).hasSize(3).last().asString().contains("NOT the certificate", nas.fingerprint());
        } finally {
            user.trusting = true;
        }
    }

    private static void logIn(Apache nas) throws IOException {
        new WebDavConnector().connect(List.of(nas.location("").toString(), Apache.USER, Apache.PASSWORD));
    }
}
