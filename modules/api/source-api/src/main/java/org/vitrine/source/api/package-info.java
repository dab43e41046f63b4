/**
 * Folders, archives and galleries as one tree of entries. Start at {@link org.vitrine.source.api.Sources}. All types
 * are safe for several threads unless they say otherwise. Enums may gain constants. A method that throws {@link java.io.IOException} may block, belongs off the event
 * thread and stops on an interrupt; {@link org.vitrine.source.api.Problem} words its failure for users.
 */
@NullMarked
package org.vitrine.source.api;

import org.jspecify.annotations.NullMarked;
