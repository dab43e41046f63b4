package org.vitrine.places;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** The files that {@code scripts/map-data} put into this module, if it ran before the build. */
public final class MapData {
    static final String TOWNS = "towns.tsv";

    private MapData() {}

    /** Blocks. */
    public static boolean isPresent() {
        return MapData.class.getResource(TOWNS + ".gz") != null;
    }

    /** Empty in a build without them. */
    static byte[] read(String name) throws IOException {
        try (InputStream packed = MapData.class.getResourceAsStream(name + ".gz")) {
            if (packed == null) {
                return new byte[0];
            }
            try (InputStream in = new GZIPInputStream(packed, 1 << 16)) {
                return in.readAllBytes();
            }
        }
    }
}
