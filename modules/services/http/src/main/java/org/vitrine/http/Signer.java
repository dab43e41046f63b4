package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** Gives the headers that sign one request. */
@FunctionalInterface
public interface Signer {
    Map<String, String> headersFor(String method, URI address, Map<String, String> headers) throws IOException;
}
