package org.vitrine.source.gallery;

import java.net.URLConnection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.ContentTypeResolver;
import org.vitrine.source.spi.SourceProvider;

/** What the end of a file's name says of it. */
final class FileExtensions {
    private static final Pattern FILE_NAME = Pattern.compile("(?s).+\\.[a-zA-Z][a-zA-Z0-9]{1,4}");
    private static final Pattern ALIKE_FOR_ALL = Pattern.compile(
            "(?is)(info|manifest|collection)\\.json|(default|native)\\.\\w+|.*\\.(php|aspx?|ashx|jsp|cgi)");

    private FileExtensions() {}

    static Optional<String> imageType(String extension) {
        return Lookup.getDefault().lookupAll(ContentTypeResolver.class).stream()
                .flatMap(resolver -> resolver.forExtension(extension).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(URLConnection.guessContentTypeFromName("file." + extension)))
                .filter(type -> type.startsWith("image/"));
    }

    /** Whether the extension is that of a readable image, of an archive, or of something that is clearly no image. */
    static boolean isTelling(Entry file) {
        String guess = URLConnection.guessContentTypeFromName("file." + file.extension());
        return (guess != null
                        && !guess.startsWith("image/")
                        && !ALIKE_FOR_ALL.matcher(file.name()).matches())
                || Lookup.getDefault().lookupAll(ContentTypeResolver.class).stream()
                        .anyMatch(resolver ->
                                resolver.forExtension(file.extension()).isPresent())
                || Lookup.getDefault().lookupAll(SourceProvider.class).stream()
                        .anyMatch(provider -> provider.accepts(file));
    }

    /** Whether the last name of an address tells its file from others, as that of a script or a IIIF request does not. */
    static boolean isDistinctName(String name) {
        return FILE_NAME.matcher(name).matches() && !ALIKE_FOR_ALL.matcher(name).matches();
    }

    /** Whether a reference ends as that of an image or a comic-book archive does. */
    static boolean namesImages(String reference) {
        String path = reference.split("\\?", 2)[0].strip();
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return path.contains(".")
                && (extension.equals("cbz") || imageType(extension).isPresent());
    }
}
