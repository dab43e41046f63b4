package org.vitrine.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.OfflineCopy;

/** The file at an http or https address. Making one sends no request. */
public final class WebFile implements Content, OfflineCopy {
    private final URI address;
    private final SizeLimit limit;

    private WebFile(URI address, SizeLimit limit) {
        this.address = address;
        this.limit = limit;
    }

    public static boolean isWeb(URI location) {
        return Addresses.isWeb(location);
    }

    /** Drops the fragment. A user and password in the address are taken out, and held in memory for its origin. */
    public static WebFile at(URI location) throws IOException {
        URI address = Addresses.canonical(location);
        Addresses.secretIn(location).ifPresent(secret -> Logins.SHARED.offer(Addresses.origin(address), secret));
        return new WebFile(address, SizeLimit.DOWNLOAD);
    }

    /** This file, whose download stops with the given message once it is past a size. */
    public WebFile limitedTo(long bytes, String refusal) {
        return new WebFile(address, limit.atMost(new SizeLimit(bytes, refusal)));
    }

    public URI address() {
        return address;
    }

    /** The last name of the path, or else the host. */
    public String name() {
        String[] names = address.getPath().split("/");
        return names.length == 0 ? address.getHost() : names[names.length - 1];
    }

    /** The whole file. An answer that the server gave moments ago is used without asking again. */
    public Download fetch() throws IOException {
        return Fetcher.shared().fetch(address, limit);
    }

    /** The whole file, checked with the server, as a listing needs it. */
    public Download refresh() throws IOException {
        return Fetcher.shared().refresh(address, limit);
    }

    /** The answer to a request that changes nothing on the server, or the last such answer if it cannot be reached. */
    public Download query(String method, Map<String, String> headers, String body) throws IOException {
        return Fetcher.shared().query(address, new RequestTemplate(method, headers, body), limit);
    }

    /** A request that may change something on the server, so it is neither cached nor repeated. */
    public WholeResponse send(String method, Map<String, String> headers, Optional<Payload> payload)
            throws IOException {
        return Fetcher.shared().sendOnce(address, new RequestTemplate(method, headers, "", payload));
    }

    /** Has every request to this folder, or beneath it, signed in place of a login. */
    public void signWith(Signer signer) {
        Logins.SHARED.sign(address.resolve("."), signer);
    }

    /** One version of this file, fetched in parts as they are read. */
    public Bytes inParts(long size, String version) {
        return new PartBytes(Fetcher.shared(), address, size, version);
    }

    /** Holds a login in memory for this address's origin. */
    public void logIn(Authenticator.Secret secret) {
        Logins.SHARED.offer(Addresses.origin(address), secret);
    }

    /** The copy on disk, however old. Sends no request. */
    public Optional<Download> stored() {
        return Fetcher.shared().stored(address);
    }

    @Override
    public InputStream openStream() throws IOException {
        return Files.newInputStream(fetch().file());
    }

    @Override
    public Optional<Bytes> openBytes() throws IOException {
        return Optional.of(Bytes.of(fetch().file()));
    }

    @Override
    public Optional<Bytes> openSparseBytes() throws IOException {
        return Optional.of(new SparseBytes(Fetcher.shared(), address));
    }

    @Override
    public Optional<String> version() throws IOException {
        return Optional.of(fetch().digest());
    }

    /** Keeps this file and its {@link OfflineParts}. */
    @Override
    public void keep() throws IOException {
        keepAlone();
        for (OfflineParts parts : Lookup.getDefault().lookupAll(OfflineParts.class)) {
            parts.keepPartsOf(this);
        }
    }

    public void keepAlone() throws IOException {
        Fetcher.shared().keep(address, limit);
    }
}
