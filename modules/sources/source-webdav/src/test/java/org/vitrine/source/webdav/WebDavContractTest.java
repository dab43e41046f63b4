package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.vitrine.source.testkit.SourceContract;

class WebDavContractTest extends SourceContract {
    private Lighttpd server;

    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        server = new Lighttpd(scratch, "");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            server.put("photos/" + file.getKey(), file.getValue());
        }
        return server.location("photos");
    }

    @AfterEach
    void stop() {
        server.close();
    }
}
