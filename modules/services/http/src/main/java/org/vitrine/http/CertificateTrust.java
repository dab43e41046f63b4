package org.vitrine.http;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Settings;

/** Trusts what the system trusts, and for one host and port the one certificate that the user has accepted. */
final class CertificateTrust extends X509ExtendedTrustManager {
    private static final Settings ACCEPTED = Settings.of("certificates");

    /** A certificate that nothing vouches for, with this host's name at least. */
    static final class Unvouched extends CertificateException {
        private final String server;
        private final X509Certificate certificate;
        private final String fingerprint;

        @Messages({
            "# {0} - a fingerprint",
            "CertificateTrust.unvouched=nothing vouches for its certificate, whose SHA-256 fingerprint is {0}"
        })
        private Unvouched(String server, X509Certificate certificate, String fingerprint) {
            super(Bundle.CertificateTrust_unvouched(fingerprint));
            this.server = server;
            this.certificate = certificate;
            this.fingerprint = fingerprint;
        }

        static Optional<Unvouched> behind(Throwable failure) {
            return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .filter(Unvouched.class::isInstance)
                    .map(Unvouched.class::cast)
                    .findFirst();
        }

        @Messages({
            "# {0} - a name",
            "# {1} - a fingerprint",
            "CertificateTrust.identity=Its certificate is made out to {0}, and has the SHA-256 fingerprint {1}.",
            "CertificateTrust.changed=It is NOT the certificate that you trusted before."
        })
        String identity() {
            return Bundle.CertificateTrust_identity(
                            certificate.getSubjectX500Principal().getName(), fingerprint)
                    + (ACCEPTED.get(server).isPresent() ? " " + Bundle.CertificateTrust_changed() : "");
        }

        void trust() throws IOException {
            ACCEPTED.put(server, fingerprint);
        }
    }

    private final X509ExtendedTrustManager system;

    private CertificateTrust(X509ExtendedTrustManager system) {
        this.system = system;
    }

    static SSLContext newContext() {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init((KeyStore) null);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    null,
                    new TrustManager[] {new CertificateTrust((X509ExtendedTrustManager) factory.getTrustManagers()[0])},
                    null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("TLS is part of Java", e);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        try {
            system.checkServerTrusted(chain, authType, engine);
        } catch (CertificateException unvouched) {
            String server = engine.getPeerHost() + ":" + engine.getPeerPort();
            String fingerprint = HexFormat.ofDelimiter(":")
                    .withUpperCase()
                    .formatHex(StreamedResponse.sha256().digest(chain[0].getEncoded()));
            if (!ACCEPTED.get(server)
                    .map(String::strip)
                    .filter(fingerprint::equalsIgnoreCase)
                    .isPresent()) {
                throw new Unvouched(server, chain[0], fingerprint);
            }
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        system.checkServerTrusted(chain, authType, socket);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        system.checkServerTrusted(chain, authType);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        system.checkClientTrusted(chain, authType, engine);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        system.checkClientTrusted(chain, authType, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        system.checkClientTrusted(chain, authType);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return system.getAcceptedIssuers();
    }
}
