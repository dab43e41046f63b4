/** What users say about images, and the {@link org.vitrine.marks.api.MarkEditor} that reads and changes it. The values are immutable. */
@NullMarked
package org.vitrine.marks.api;

import org.jspecify.annotations.NullMarked;
