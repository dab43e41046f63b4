/**
 * What every system's launcher starts. It runs before any module is loaded, so it uses the JDK alone, and it starts the
 * window or a command in its own process, since a second Java would cost time.
 */
@NullMarked
package org.vitrine.launcher;

import org.jspecify.annotations.NullMarked;
