/** Real servers on loopback, each with its files in a folder that the caller gives. */
@NullMarked
package org.vitrine.servers;

import org.jspecify.annotations.NullMarked;
