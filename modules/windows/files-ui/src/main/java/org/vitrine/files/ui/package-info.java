/** The windows' side of managing and sharing files. */
@NullMarked
package org.vitrine.files.ui;

import org.jspecify.annotations.NullMarked;
