/** Where each system keeps its trash. The journal does the moving, so that it can be undone. */
@NullMarked
package org.vitrine.files.trash;

import org.jspecify.annotations.NullMarked;
