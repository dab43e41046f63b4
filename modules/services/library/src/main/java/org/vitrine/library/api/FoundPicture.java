package org.vitrine.library.api;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;

/**
 * A match. An unknown text is empty, and an unknown number is 0.
 *
 * @param id stays the same for as long as the index does
 * @param entry as it was last listed; its source is asked only when its bytes are wanted
 * @param taken only if its metadata says so
 * @param clock the time where it was taken, or else that in its name, or else its file's
 */
public record FoundPicture(
        int id,
        Entry entry,
        Optional<Instant> taken,
        Optional<LocalDateTime> clock,
        Optional<MetadataReader.Position> position,
        String place,
        String camera,
        String lens,
        String exposure,
        int iso) {}
