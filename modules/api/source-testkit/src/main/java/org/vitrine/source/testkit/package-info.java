/** Tests for plugin authors to inherit. */
@NullMarked
package org.vitrine.source.testkit;

import org.jspecify.annotations.NullMarked;
