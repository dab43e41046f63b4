package org.vitrine.duplicates.api;

import java.util.Optional;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;

/**
 * One file of a group.
 *
 * @param dimensions upright; empty if the image cannot be decoded
 * @param exact whether its bytes are those of the group's first copy
 */
public record Copy(Entry entry, Optional<Size> dimensions, boolean exact) {}
