package org.vitrine.metadata;

import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifTiffHandler;
import java.io.IOException;
import java.util.Set;

/** Reads the first page of a TIFF, without its tables of tiles and its blocks of private data. */
final class FirstPageHandler extends ExifTiffHandler {
    private static final Set<Integer> STRIP_AND_TILE_TABLES = Set.of(0x0111, 0x0117, 0x0144, 0x0145);

    FirstPageHandler(Metadata metadata) {
        super(metadata, null, 0);
    }

    @Override
    public boolean hasFollowerIfd() {
        return false;
    }

    @Override
    public boolean customProcessTag(
            int offset, Set<Integer> visited, int headerOffset, RandomAccessReader reader, int tag, int length)
            throws IOException {
        boolean skipped = length > MetadataBlocks.MAX_BLOCK || (length > 1024 && STRIP_AND_TILE_TABLES.contains(tag));
        return skipped || super.customProcessTag(offset, visited, headerOffset, reader, tag, length);
    }
}
