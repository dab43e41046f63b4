/** PNG, read row by row: the JDK's reader needs the whole picture in memory, and gives nothing of a cut-off file. */
@NullMarked
package org.vitrine.decoder.builtin.png;

import org.jspecify.annotations.NullMarked;
