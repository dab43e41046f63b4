/** Where the user is and what is there, apart from how it is shown. For the event thread unless it says otherwise. */
@NullMarked
package org.vitrine.explorer.model;

import org.jspecify.annotations.NullMarked;
