package org.vitrine.source.spi;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place in a tree of folders on a server. It has one spelling however it was typed or listed, since marks hang on it.
 * Immutable, and does no I/O.
 */
public final class RemotePath {
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final String root;
    private final List<String> names;

    private RemotePath(String root, List<String> names) {
        this.root = root;
        this.names = names;
    }

    /** Keeps the scheme and the authority as they are, and drops any query. */
    public static RemotePath of(URI location) {
        return new RemotePath(
                location.getScheme() + "://" + Objects.requireNonNullElse(location.getRawAuthority(), ""),
                namesIn(Objects.requireNonNullElse(location.getRawPath(), "")));
    }

    /** The names in a path that may be escaped in part. */
    public static List<String> namesIn(String path) {
        return Stream.of(path.split("/"))
                .filter(name -> !name.isEmpty())
                .map(name -> LONE_PERCENT.matcher(name).replaceAll("%25").replace("+", "%2B"))
                .map(name -> URLDecoder.decode(name, StandardCharsets.UTF_8))
                .toList();
    }

    /** Whether a name that a server lists stays inside its folder. */
    public static boolean isName(String name) {
        return !name.isEmpty() && !name.equals(".") && !name.equals("..") && !name.contains("/");
    }

    /** The scheme and the authority. */
    public URI root() {
        return URI.create(root + "/");
    }

    /** From the top down, without escapes. */
    public List<String> names() {
        return names;
    }

    /** The last name, or else the server's. */
    public String name() {
        return names.isEmpty()
                ? root.replaceFirst(".*(://|@)", "").replaceFirst(":\\d+$", "")
                : names.get(names.size() - 1);
    }

    public RemotePath child(String name) {
        return new RemotePath(
                root, Stream.concat(names.stream(), Stream.of(name)).toList());
    }

    public Optional<RemotePath> parent() {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new RemotePath(root, names.subList(0, names.size() - 1)));
    }

    /** A folder's ends in a slash. */
    public URI location(boolean folder) {
        String path = names.stream()
                .map(name ->
                        "/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining());
        return URI.create(root + path + (folder || names.isEmpty() ? "/" : ""));
    }
}
