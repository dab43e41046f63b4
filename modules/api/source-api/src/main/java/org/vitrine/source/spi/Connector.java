package org.vitrine.source.spi;

import java.io.IOException;
import java.net.URI;
import java.util.List;

/**
 * A source's own entry under File &gt; Open From and on the welcome page, with a small form. Register one with
 * {@code @ServiceProvider(service = Connector.class)}. The window draws the form, so the module needs no Swing and still
 * loads on the command line.
 */
public interface Connector {

    /** What the user connects to, such as "WebDAV Server". Called on the event thread, so it does no I/O. */
    String displayName();

    /** The form's fields, from the top. Called on the event thread, so it does no I/O. */
    List<FormField> fields();

    /**
     * The location to open. It is stored and shown, so it holds no secret: keep that in memory, and ask the
     * {@link Authenticator} after a restart.
     *
     * @param answers the text of each of {@link #fields}, in their order, empty where nothing was typed
     * @throws IOException to show its message in the form, which the user can then correct
     */
    URI connect(List<String> answers) throws IOException;
}
