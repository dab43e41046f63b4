package org.vitrine.source.spi;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Asks the user for secrets and remembers them. The window and the command line each register one. */
public interface Authenticator {

    /** What a source needs to go on. */
    enum Kind {
        PASSWORD,
        USER_AND_PASSWORD,
        TOKEN
    }

    /** A password or a token. The user name is empty unless it was asked for. */
    record Secret(String user, String value) {
        @Override
        public String toString() {
            return "Secret[user=" + user + "]";
        }
    }

    /** The registered authenticator, or one that has no secrets. */
    static Authenticator getDefault() {
        Authenticator registered = Lookup.getDefault().lookup(Authenticator.class);
        return registered != null ? registered : (realm, kind, refused) -> Optional.empty();
    }

    /**
     * The secret of a realm: the remembered one if there is one, and otherwise the user's answer. Parallel callers
     * share one question.
     *
     * @param realm an archive's location or a server's origin
     * @param refused the secret that has just failed, so that it is not offered again
     * @return empty if the user declines or cannot be asked
     */
    Optional<Secret> secret(URI realm, Kind kind, @Nullable Secret refused) throws IOException;

    /**
     * Asks whether to trust a server that nothing vouches for. The caller remembers a yes.
     *
     * @param identity sentences that say what it presented, with a fingerprint to compare
     * @return false if the user declines or cannot be asked
     */
    default boolean trusts(URI server, String identity) throws IOException {
        return false;
    }
}
