/**
 * The app's HTTP client for remote sources, with its cache, proxy, redirects, retries and password dialog. All types are
 * safe for several threads. A request blocks, belongs off the event thread and stops on an interrupt. It fails with an
 * {@link java.io.IOException} whose message is fit to show: a {@link java.nio.file.NoSuchFileException} for status 404
 * and 410, and an {@link java.nio.file.AccessDeniedException} for 401 and 403.
 */
@NullMarked
package org.vitrine.web.api;

import org.jspecify.annotations.NullMarked;
