package org.vitrine.source.webdav;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;

/**
 * What a server said of one file or folder. A value that cannot be read counts as unknown.
 *
 * @param properties the text of each WebDAV element that has any, by its local name
 */
record DavResource(Map<String, String> properties, boolean isFolder) {

    String href() {
        return properties.getOrDefault("href", "");
    }

    /** Negative if unknown. */
    long size() {
        String length = properties.getOrDefault("getcontentlength", "");
        return length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
    }

    Optional<Instant> modified() {
        return time("getlastmodified", DateTimeFormatter.RFC_1123_DATE_TIME);
    }

    /** Nextcloud gives the start of 1970 for a time that it does not know. */
    Optional<Instant> created() {
        return time("creationdate", DateTimeFormatter.ISO_OFFSET_DATE_TIME).filter(time -> !time.equals(Instant.EPOCH));
    }

    /** Apache calls a tag weak for the first second of a file, and then gives the same one as strong. */
    Optional<String> entityTag() {
        return Optional.ofNullable(properties.get("getetag")).map(tag -> tag.replaceFirst("^W/", ""));
    }

    Optional<String> version() {
        return entityTag().or(() -> modified().map(Instant::toString));
    }

    private Optional<Instant> time(String property, DateTimeFormatter format) {
        try {
            return Optional.ofNullable(properties.get(property)).map(text -> format.parse(text, Instant::from));
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }
}
