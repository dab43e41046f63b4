package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.web.api.WebResource;

/**
 * A place on a server. It has one spelling however it was typed or listed, since marks hang on it.
 *
 * @param origin the http or https scheme, host and port
 */
record DavPath(String origin, List<String> names) {
    private static final Pattern ORIGIN = Pattern.compile("^[a-zA-Z]+://[^/]*");
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** @param location a dav, davs, http or https address */
    static DavPath of(URI location) throws IOException {
        URI address = WebResource.at(URI.create(location.toString().replaceFirst("(?i)^dav", "http")))
                .address();
        return new DavPath(address.getScheme() + "://" + address.getRawAuthority(), namesIn(address.getRawPath()));
    }

    /** Servers differ in what they escape, and in whether they repeat their own address. */
    static List<String> namesIn(String href) {
        return Stream.of(ORIGIN.matcher(href).replaceFirst("").split("/"))
                .filter(name -> !name.isEmpty())
                .map(name -> LONE_PERCENT.matcher(name).replaceAll("%25").replace("+", "%2B"))
                .map(name -> URLDecoder.decode(name, StandardCharsets.UTF_8))
                .toList();
    }

    static boolean isName(String name) {
        return !name.equals(".") && !name.equals("..") && !name.contains("/");
    }

    DavPath child(String name) {
        return new DavPath(
                origin, Stream.concat(names.stream(), Stream.of(name)).toList());
    }

    String name() {
        return names.isEmpty() ? URI.create(origin).getHost() : names.get(names.size() - 1);
    }

    URI location(boolean folder) {
        return URI.create(address(folder).replaceFirst("^http", "dav"));
    }

    WebResource web(boolean folder) throws IOException {
        return WebResource.at(URI.create(address(folder)));
    }

    private String address(boolean folder) {
        String path = names.stream()
                .map(name ->
                        "/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining());
        return origin + path + (folder ? "/" : "");
    }
}
