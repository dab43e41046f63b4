/**
 * JSON galleries as folders. A document is read twice: once for its outline, which finds its shape and any syntax
 * error, and once to stream its items. Neither pass holds more than a bounded part of it.
 */
@NullMarked
package org.vitrine.source.gallery;

import org.jspecify.annotations.NullMarked;
