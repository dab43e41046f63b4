/** Queries, and what is counted of their matches. */
@NullMarked
package org.vitrine.library.search;

import org.jspecify.annotations.NullMarked;
