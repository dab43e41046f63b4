/**
 * Makes changes undoable and safe against crashes. Each operation has a {@link org.vitrine.files.journal.OperationLog}, which
 * records every step before it is taken; so after a crash only the last one is in doubt, and the disk tells its fate.
 */
@NullMarked
package org.vitrine.files.journal;

import org.jspecify.annotations.NullMarked;
