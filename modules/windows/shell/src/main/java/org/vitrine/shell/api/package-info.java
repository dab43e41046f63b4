/** What Vitrine's windows share, so that none names another. For the event thread unless it says otherwise. */
@NullMarked
package org.vitrine.shell.api;

import org.jspecify.annotations.NullMarked;
