package org.vitrine.catalog.xmp;

import org.vitrine.catalog.api.Marks;

/**
 * What an image's sidecars and its embedded packet say together.
 *
 * @param stamp changes when any of them does
 * @param found whether any of them could be read
 * @param sidecar whether a sidecar could
 */
public record XmpReading(Marks marks, String stamp, boolean found, boolean sidecar) {

    /** Whether a region came from another program. */
    public static boolean isForeign(String regionId) {
        return regionId.startsWith(MwgRegions.FOREIGN);
    }
}
