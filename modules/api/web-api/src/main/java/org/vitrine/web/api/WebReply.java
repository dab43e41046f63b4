package org.vitrine.web.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import org.vitrine.http.Download;

/** A server's whole reply to a {@linkplain WebResource#query query}. */
public final class WebReply {
    private final Download download;

    WebReply(Download download) {
        this.download = download;
    }

    /** The body. Open it at once, since the cache may drop it later. */
    public InputStream openStream() throws IOException {
        return Files.newInputStream(download.file());
    }

    /** The address that replied, after redirects. */
    public URI address() {
        return download.address();
    }

    /** Whether this is an earlier reply, since the server could not be reached. */
    public boolean isOffline() {
        return download.isOffline();
    }
}
