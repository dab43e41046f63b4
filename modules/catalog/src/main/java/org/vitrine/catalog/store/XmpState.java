package org.vitrine.catalog.store;

import org.vitrine.catalog.api.Marks;

/**
 * What an image's XMP said when it was last read, so that a later reading shows what another program changed.
 *
 * @param stamp changes when the image or a sidecar does
 * @param sidecar whether a sidecar had a part in it
 */
record XmpState(Marks marks, String stamp, boolean sidecar) {
    static final XmpState NONE = new XmpState(Marks.NONE, "", false);
}
