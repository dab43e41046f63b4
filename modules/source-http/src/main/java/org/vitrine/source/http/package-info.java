/** The source of {@code http} and {@code https} addresses. */
@NullMarked
package org.vitrine.source.http;

import org.jspecify.annotations.NullMarked;
