/** The tests that every decoder inherits. */
@NullMarked
package org.vitrine.image.testkit;

import org.jspecify.annotations.NullMarked;
