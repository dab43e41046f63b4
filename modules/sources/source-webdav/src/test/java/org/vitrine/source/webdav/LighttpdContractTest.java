package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.vitrine.servers.Lighttpd;
import org.vitrine.source.testkit.WritableSourceContract;

class LighttpdContractTest extends WritableSourceContract {
    private Lighttpd server;

    @Override
    protected URI emptyFolder(Path scratch) throws IOException {
        server = new Lighttpd(scratch, "");
        Files.createDirectory(server.root().resolve("digest"));
        return new WebDavConnector()
                .connect(List.of(server.location("digest").toString(), Lighttpd.USER, Lighttpd.PASSWORD));
    }

    @AfterEach
    void stop() {
        server.close();
    }
}
