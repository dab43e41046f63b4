package org.vitrine.export;

import java.time.Instant;
import java.util.Optional;

/** An image of a gallery. Its addresses are relative and escaped. */
record ExportedGalleryItem(
        String url, String thumbnail, String title, long size, Optional<Instant> modified, String note) {}
