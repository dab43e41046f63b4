package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;

/** Keeps the requests of one thread to some servers and from asking for a login, for work that the user did not ask for. Close it on that thread. */
public final class HostFence implements AutoCloseable {
    private static final ThreadLocal<HostFence> STANDING = new ThreadLocal<>();

    /** Another thread may well be allowed the same request. */
    static final class Refusal extends IOException {
        @Messages("HostFence.refusal=it lies on a server that was not opened, or needs a login")
        Refusal() {
            super(Bundle.HostFence_refusal());
        }
    }

    private final Set<String> servers;

    private HostFence(Collection<URI> opened) {
        servers =
                opened.stream().flatMap(location -> serverOf(location).stream()).collect(Collectors.toSet());
    }

    /** @param opened locations on the servers that may be asked */
    public static HostFence around(Collection<URI> opened) {
        HostFence fence = new HostFence(opened);
        STANDING.set(fence);
        return fence;
    }

    /** True of what is on no server, too. */
    public boolean encloses(URI location) {
        return serverOf(location).map(servers::contains).orElse(true);
    }

    /** @param signed whether a source has named the address as its own server's, which its locations may not show */
    static void check(URI address, boolean signed) throws Refusal {
        HostFence fence = STANDING.get();
        if (fence != null && !signed && !fence.encloses(address)) {
            throw new Refusal();
        }
    }

    static void checkMayAsk() throws Refusal {
        if (STANDING.get() != null) {
            throw new Refusal();
        }
    }

    private static Optional<String> serverOf(URI location) {
        return Optional.ofNullable(location.getRawAuthority())
                .map(authority ->
                        authority.substring(authority.lastIndexOf('@') + 1).toLowerCase(Locale.ROOT));
    }

    @Override
    public void close() {
        STANDING.remove();
    }
}
