package org.vitrine.web.api;

import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** Proves who sends a request, for servers that take no plain login. Called for each request, on the sending thread. */
@FunctionalInterface
public interface RequestSigner {
    /**
     * @param headers those that the caller gave; Vitrine may add more, such as {@code Accept} and {@code Range}
     * @return the headers to add or replace, without {@code Host}
     */
    Map<String, String> sign(String method, URI address, Map<String, String> headers) throws IOException;
}
