/**
 * Files on the web, through one client and one cache. For Vitrine's own sources only. A method that throws
 * {@link java.io.IOException} may block, and stops on an interrupt. A server's refusal of one address is a
 * {@link java.nio.file.FileSystemException}.
 */
@NullMarked
package org.vitrine.http;

import org.jspecify.annotations.NullMarked;
