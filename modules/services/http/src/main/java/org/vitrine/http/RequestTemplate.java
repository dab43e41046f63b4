package org.vitrine.http;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/**
 * A request without its address.
 *
 * @param payload goes in place of the body
 */
record RequestTemplate(String method, Map<String, String> headers, String body, Optional<Payload> payload) {
    static final RequestTemplate GET = new RequestTemplate("GET", Map.of(), "");

    RequestTemplate(String method, Map<String, String> headers, String body) {
        this(method, headers, body, Optional.empty());
    }

    /** Positions count in the file as it is stored, so it must not come compressed. */
    static RequestTemplate range(long first, long last) {
        return new RequestTemplate(
                "GET", Map.of("Range", "bytes=" + first + "-" + last, "Accept-Encoding", "identity"), "");
    }

    boolean isAnsweredBy(int status) {
        return status == 200
                || status == 203
                || (status == 206 && headers.containsKey("Range"))
                || (status == 207 && !method.equals("GET"));
    }

    URI keyAt(URI address) {
        return key(address, method + new TreeMap<>(headers) + body);
    }

    /** A cache key that no plain download has, since their addresses have no fragment. */
    static URI key(URI address, String variant) {
        return URI.create(address + "#" + UUID.nameUUIDFromBytes(variant.getBytes(StandardCharsets.UTF_8)));
    }
}
