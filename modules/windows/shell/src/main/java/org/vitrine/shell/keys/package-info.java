/** What the app says about its actions: their tool tips, and the sheet of their keys. */
@NullMarked
package org.vitrine.shell.keys;

import org.jspecify.annotations.NullMarked;
