/**
 * Which files belong to an image, by their names alone. A sidecar describes an image and always follows it: see {@link
 * SidecarKind}. The companion in a pair can be opened itself, and follows while the two are shown as one: see {@link
 * PairKind}. A new kind of either is one more constant. Nothing here does I/O.
 */
@NullMarked
package org.vitrine.companions;

import org.jspecify.annotations.NullMarked;
