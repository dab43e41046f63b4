/** What the platform's plugin manager lacks: installing by a drop, following the command line, and naming a hang. */
@NullMarked
package org.vitrine.plugins.ui;

import org.jspecify.annotations.NullMarked;
