/** Files at http and https addresses. */
@NullMarked
package org.vitrine.source.web;

import org.jspecify.annotations.NullMarked;
