package org.vitrine.source.api;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;

/**
 * Reads and writes locations. The path inside an archive is the fragment of the archive's own URI, however deep the
 * nesting: {@code file:///books/all.zip#/part1.cbz/page%201.jpg}. Nothing here does I/O.
 */
public final class Locations {
    private static final Pattern SCHEME = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]+):/.*");
    private static final String NAME_MARKS = "-._~!$&'()*+,;=:@";
    private static final String ADDRESS_MARKS = NAME_MARKS + "/?";
    private static final Pattern AUTHORITY = Pattern.compile("^[a-zA-Z][a-zA-Z0-9+.-]*://[^/?#]*");
    private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

    private Locations() {}

    /**
     * The location of what a person typed: a path, which may start with {@code ~}, or a URL, which may hold spaces and
     * accents.
     *
     * @param directory what a relative path starts from
     * @throws IOException if the text is neither
     */
    @Messages({
        "# {0} - the reason",
        "Locations.invalid=not a valid path or address ({0})",
        "Locations.empty=it is empty"
    })
    public static URI parse(String text, Path directory) throws IOException {
        if (text.isEmpty()) {
            throw new IOException(Bundle.Locations_invalid(Bundle.Locations_empty()));
        }
        try {
            Matcher url = SCHEME.matcher(text);
            if (url.matches()) {
                return new URI(escape(url.group(1).toLowerCase(Locale.ROOT)
                        + text.substring(url.end(1)).strip()));
            }
            boolean fromHome = text.equals("~") || text.startsWith("~/") || text.startsWith("~" + File.separator);
            String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
            Path path = fromHome ? Path.of(home, text.substring(1)) : directory.resolve(text);
            // Path.toUri asks the disk whether to end with a slash; File's syntax alone decides here.
            String slashed = path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
            String start = slashed.startsWith("//") ? "file:" : slashed.startsWith("/") ? "file://" : "file:///";
            return new URI(start + encode(slashed, NAME_MARKS + "/"));
        } catch (URISyntaxException e) {
            throw new IOException(Bundle.Locations_invalid(e.getReason()), e);
        } catch (InvalidPathException e) {
            throw new IOException(Bundle.Locations_invalid(e.getReason()), e);
        }
    }

    /**
     * The location that a document names, also from inside an archive. The reference may be relative, and may hold
     * spaces and accents.
     */
    public static URI resolve(URI document, String reference) throws IOException {
        try {
            URI target = new URI(escape(reference.strip()));
            if (target.isAbsolute()) {
                return target;
            }
            if (innerNames(document).isEmpty() || target.getRawAuthority() != null) {
                return resolveOuter(outermost(document), target);
            }
            String inner = new URI(document.getRawFragment()).resolve(target).getRawPath();
            return new URI(outermost(document) + "#" + inner);
        } catch (URISyntaxException e) {
            throw new IOException(Bundle.Locations_invalid(e.getReason()), e);
        }
    }

    /** The location as people write it: a path for a local file, and an address without escapes for the rest. */
    public static String display(URI location) {
        URI outer = outermost(location);
        String text = decode(outer.toString());
        if ("file".equals(outer.getScheme()) && outer.getPath() != null && outer.getRawAuthority() == null) {
            text = new File(outer.getPath()).getPath();
        } else if (outer.getRawUserInfo() != null) {
            text = decode(outer.toString().replace(outer.getRawUserInfo() + "@", ""));
        }
        List<String> inner = innerNames(location);
        return inner.isEmpty() ? text : text + "/" + String.join("/", inner);
    }

    /** The folder or archive around a location, as its source names it. A web address has none, since nobody opened its parent. */
    public static Optional<URI> parent(URI location) {
        String text = location.toString();
        int depth = innerNames(location).size();
        if (depth > 0) {
            return Optional.of(depth == 1 ? outermost(location) : URI.create(withoutLastName(text)));
        }
        String path = location.getRawPath();
        if (!"file".equals(location.getScheme())) {
            return Sources.askOwner(location, owner -> owner.parentOf(outermost(location)));
        } else if (path == null || path.matches("/?|/[a-zA-Z]:/?")) {
            return Optional.empty();
        }
        return Optional.of(URI.create(withoutLastName(outermost(location).toString()) + "/"));
    }

    static URI inside(URI container, String name) {
        return URI.create(container + (container.getRawFragment() == null ? "#/" : "/") + encode(name, NAME_MARKS));
    }

    static URI outermost(URI location) {
        String text = location.toString();
        return location.getRawFragment() == null ? location : URI.create(text.substring(0, text.indexOf('#')));
    }

    /** The names that lead from the outermost file to the location. */
    static List<String> innerNames(URI location) {
        String fragment = location.getRawFragment();
        if (fragment == null || !fragment.startsWith("/")) {
            return List.of();
        }
        return Stream.of(fragment.split("/"))
                .filter(name -> !name.isEmpty())
                .map(Locations::decode)
                .toList();
    }

    /** URI.resolve follows an older standard for bare queries, empty paths and surplus "..", and drops "//" from file URLs. */
    private static URI resolveOuter(URI base, URI target) throws URISyntaxException {
        if (target.toString().isEmpty()) {
            return base;
        } else if (target.toString().startsWith("?")) {
            return new URI(base.toString().replaceFirst("\\?.*", "") + target);
        }
        URI resolved = ("".equals(base.getRawPath()) ? base.resolve("/") : base).resolve(target);
        return new URI(resolved.toString()
                .replaceFirst("^file:/(?!/)", "file:///")
                .replaceFirst("^([^/]*//[^/?#]*/)(?:\\.\\./)++", "$1"));
    }

    private static String withoutLastName(String text) {
        return text.substring(0, text.lastIndexOf('/', text.length() - 2));
    }

    /** Escapes what an address may not hold, and leaves its escapes and its host as they are. */
    private static String escape(String address) {
        Matcher authority = AUTHORITY.matcher(address);
        int start = authority.find() ? authority.end() : 0;
        StringBuilder escaped = new StringBuilder(address.substring(0, start));
        String[] parts = address.substring(start).split("#", 2);
        escaped.append(escapePart(parts[0]));
        return (parts.length == 1 ? escaped : escaped.append('#').append(escapePart(parts[1]))).toString();
    }

    private static String escapePart(String part) {
        StringBuilder escaped = new StringBuilder();
        int done = 0;
        for (Matcher existing = ESCAPE.matcher(part); existing.find(); done = existing.end()) {
            escaped.append(encode(part.substring(done, existing.start()), ADDRESS_MARKS))
                    .append(existing.group());
        }
        return escaped.append(encode(part.substring(done), ADDRESS_MARKS)).toString();
    }

    private static String encode(String text, String marksToKeep) {
        int plain = 0;
        while (plain < text.length() && isKept(text.charAt(plain), marksToKeep)) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            if (isKept(unit, marksToKeep)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
        }
        return encoded.toString();
    }

    private static boolean isKept(int unit, String marksToKeep) {
        return unit > 0 && unit < 0x80 && (Character.isLetterOrDigit(unit) || marksToKeep.indexOf(unit) >= 0);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
