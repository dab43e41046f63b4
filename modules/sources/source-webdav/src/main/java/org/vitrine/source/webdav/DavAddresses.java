package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.web.api.WebResource;

/** Goes between {@code dav:} locations and the web addresses behind them. */
final class DavAddresses {
    private DavAddresses() {}

    /** @param location a dav, davs, http or https address */
    static RemotePath pathOf(URI location) throws IOException {
        URI address = WebResource.at(URI.create(location.toString().replaceFirst("(?i)^dav", "http")))
                .address();
        return RemotePath.of(URI.create(address.toString().replaceFirst("^http", "dav")));
    }

    static WebResource web(RemotePath path, boolean folder) throws IOException {
        return WebResource.at(URI.create(path.location(folder).toString().replaceFirst("^dav", "http")));
    }

    /** Servers differ in what they escape, and in whether they repeat their own address. */
    static List<String> namesIn(String href) {
        return RemotePath.namesIn(href.replaceFirst("^[a-zA-Z]+://[^/]*", ""));
    }
}
