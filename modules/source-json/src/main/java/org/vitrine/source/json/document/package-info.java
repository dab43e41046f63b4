/** Reads text documents of any source in bounded memory, and follows the addresses in them. */
@NullMarked
package org.vitrine.source.json.document;

import org.jspecify.annotations.NullMarked;
