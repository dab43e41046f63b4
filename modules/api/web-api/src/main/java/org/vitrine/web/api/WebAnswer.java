package org.vitrine.web.api;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import org.vitrine.http.WholeResponse;

/** What a server said to a request that was {@linkplain WebResource#send sent}, be it yes or no. */
public final class WebAnswer {
    private final WholeResponse response;

    WebAnswer(WholeResponse response) {
        this.response = response;
    }

    public int status() {
        return response.status();
    }

    /** Whether the status is one of the 200s. */
    public boolean isSuccess() {
        return status() / 100 == 2;
    }

    public Optional<String> header(String name) {
        return Optional.of(response.headers().apply(name)).filter(value -> !value.isEmpty());
    }

    /** The first 4 MiB of the body. */
    public InputStream openStream() {
        return new ByteArrayInputStream(response.body().array());
    }
}
