/** Reads text documents of any source in bounded memory, and follows the addresses in them. */
@NullMarked
package org.vitrine.source.gallery.document;

import org.jspecify.annotations.NullMarked;
