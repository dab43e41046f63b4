package org.vitrine.web.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.http.Payload;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.Content;

/** An http or https address. Making one sends no request. */
public final class WebResource {
    private static final long MAX_REPLY_BYTES = 512L << 20;

    private final WebFile file;

    private WebResource(WebFile file) {
        this.file = file;
    }

    /**
     * A user and password in the address are taken out of it, and used as by {@link #logIn}.
     *
     * @throws IOException if it is no http or https address with a host
     */
    public static WebResource at(URI address) throws IOException {
        return new WebResource(WebFile.at(address));
    }

    /** The address in one spelling, without user, password or fragment. */
    public URI address() {
        return file.address();
    }

    /** Sends this login to this scheme, host and port until the app exits. If it is refused, the user is asked. */
    public void logIn(String user, String password) {
        file.logIn(new Authenticator.Secret(user, password));
    }

    /**
     * Sends a request that changes nothing on the server, since it may be sent more than once. If the server cannot be
     * reached, the last reply to the same request is returned.
     *
     * @param body sent as UTF-8, unless the method is GET
     * @throws IOException also for a status other than 200, 203 and 207, and for a reply past 512 MiB
     */
    @Messages("WebResource.tooLarge=the server's reply is larger than the limit of 512 MiB")
    public WebReply query(String method, Map<String, String> headers, String body) throws IOException {
        return new WebReply(
                file.limitedTo(MAX_REPLY_BYTES, Bundle.WebResource_tooLarge()).query(method, headers, body));
    }

    /**
     * Sends a request that may change something. It is never cached, follows no redirect, and is repeated only for a login.
     *
     * @throws IOException if there is no answer, or the login is refused
     */
    public WebAnswer send(String method, Map<String, String> headers) throws IOException {
        return new WebAnswer(file.send(method, headers, Optional.empty()));
    }

    /** @param body holds exactly that length, and is read on this thread */
    public WebAnswer send(String method, Map<String, String> headers, long length, Content body) throws IOException {
        return new WebAnswer(file.send(method, headers, Optional.of(new Payload(length, body))));
    }

    /**
     * Until the app exits, signs every request to this address's folder or beneath it, in place of a login. A redirect to
     * anywhere else is not signed.
     */
    public void signRequests(RequestSigner signer) {
        file.signWith(signer::sign);
    }

    /** The file, downloaded whole and checked with the server when it is read again. */
    public Content content() {
        return file;
    }

    /**
     * The file as a listing described it. A large one is read through range requests, and nothing that is cached is
     * asked for again.
     *
     * @param version the entity tag with its quotes, or any other text that changes when the bytes do
     */
    public Content content(long size, String version) {
        return new Content() {
            @Override
            public InputStream openStream() {
                return file.inParts(size, version).newStream();
            }

            @Override
            public Optional<Bytes> openBytes() {
                return Optional.of(file.inParts(size, version));
            }

            @Override
            public Optional<Bytes> openSparseBytes() throws IOException {
                return file.openSparseBytes();
            }

            @Override
            public Optional<String> version() {
                return Optional.of(size + " " + version);
            }
        };
    }
}
