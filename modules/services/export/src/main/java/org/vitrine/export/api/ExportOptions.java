package org.vitrine.export.api;

import java.util.OptionalInt;

/**
 * How to export. With neither a size nor stripping, images keep their bytes, except that one that is marked as
 * rotated is converted, and that a gallery converts the formats that browsers cannot show.
 *
 * @param size the bound on an image's longer side, in pixels; none is enlarged
 * @param strip whether to remove metadata, the GPS position included
 * @param tiles whether a gallery gives huge images at full size, as Deep Zoom tiles
 */
public record ExportOptions(Form form, OptionalInt size, boolean strip, boolean tiles) {
    /** What the export is. */
    public enum Form {
        FOLDER,
        ZIP,
        /** A folder that any web server can host, with gallery.json, thumbnails, notes and index.html. */
        GALLERY
    }

    public ExportOptions {
        if (size.orElse(1) < 1) {
            throw new IllegalArgumentException("A size is at least 1, not " + size.getAsInt());
        }
    }

    public ExportOptions(Form form, OptionalInt size, boolean strip) {
        this(form, size, strip, false);
    }
}
