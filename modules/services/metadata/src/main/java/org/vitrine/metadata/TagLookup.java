package org.vitrine.metadata;

import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.StringValue;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Looks tags up and puts them in words. */
final class TagLookup {
    private static final Logger LOG = Logger.getLogger(TagLookup.class.getName());

    private TagLookup() {}

    /** The first EXIF directory with this tag. RAW files and careless writers put tags in either kind. */
    static Optional<ExifDirectoryBase> exifWith(Metadata metadata, int tag) {
        return exif(metadata).filter(directory -> directory.containsTag(tag)).findFirst();
    }

    static Stream<ExifDirectoryBase> exif(Metadata metadata) {
        return Stream.concat(
                metadata.getDirectoriesOfType(ExifIFD0Directory.class).stream(),
                metadata.getDirectoriesOfType(ExifSubIFDDirectory.class).stream());
    }

    static Optional<String> exifText(Metadata metadata, int tag) {
        return exifWith(metadata, tag).flatMap(directory -> describe(directory, tag));
    }

    static Optional<String> describe(Directory directory, int tag) {
        try {
            return Optional.ofNullable(directory.getDescription(tag))
                    .map(text ->
                            isMisread(text, directory, tag) && directory.getObject(tag) instanceof StringValue stored
                                    ? decode(stored)
                                    : text)
                    .map(String::trim)
                    .filter(text -> !text.isEmpty());
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "A tag of an unexpected type is left out", e);
            return Optional.empty();
        }
    }

    private static boolean isMisread(String text, Directory directory, int tag) {
        return text.indexOf('\uFFFD') >= 0 && text.equals(directory.getString(tag));
    }

    /** EXIF says ASCII. In practice it is UTF-8, or else the Windows page of an older program. */
    private static String decode(StringValue stored) {
        String utf8 = stored.toString(StandardCharsets.UTF_8);
        return utf8.indexOf('\uFFFD') < 0 ? utf8 : stored.toString(Charset.forName("windows-1252"));
    }
}
