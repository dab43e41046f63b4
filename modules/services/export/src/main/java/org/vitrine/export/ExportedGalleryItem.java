package org.vitrine.export;

import java.time.Instant;
import java.util.Optional;
import org.vitrine.marks.api.Marks;

/** An image of a gallery. Its addresses are relative and escaped. That of the tiles is empty if it has none. */
record ExportedGalleryItem(
        String url,
        String tiles,
        String thumbnail,
        String title,
        long size,
        Optional<Instant> modified,
        String note,
        Marks marks) {}
