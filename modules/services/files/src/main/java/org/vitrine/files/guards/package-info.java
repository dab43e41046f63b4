/** The guards that come with Vitrine. */
@NullMarked
package org.vitrine.files.guards;

import org.jspecify.annotations.NullMarked;
