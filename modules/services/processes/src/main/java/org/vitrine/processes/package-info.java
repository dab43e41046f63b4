/** Runs other programs and native codecs apart, so that their faults cost one file and not the app. */
@NullMarked
package org.vitrine.processes;

import org.jspecify.annotations.NullMarked;
