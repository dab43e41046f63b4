package org.vitrine.image.api;

import java.util.List;

/**
 * A file format.
 *
 * @param name short and stable, such as "JPEG"
 * @param contentType starts with {@code image/}, or with {@code video/} where the page is a poster
 * @param extensions in lower case, without the dot
 */
public record ImageFormat(String name, String contentType, List<String> extensions) {

    public ImageFormat {
        extensions = List.copyOf(extensions);
    }

    public static ImageFormat of(String name, String contentType, String... extensions) {
        return new ImageFormat(name, contentType, List.of(extensions));
    }
}
