package org.vitrine.export.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.IIOException;

/** The formats that every browser shows. */
public enum WebFormat {
    JPEG("\\xFF\\xD8\\xFF", "jpg jpeg"),
    PNG("\\x89PNG", "png"),
    GIF("GIF8", "gif"),
    WEBP("RIFF....WEBP", "webp");

    private final Pattern signature;

    private final String extensions;

    WebFormat(String signature, String extensions) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.extensions = extensions;
    }

    /** Goes by the first bytes, since a name may lie. */
    public static Optional<WebFormat> of(byte[] header) {
        String text = new String(header, StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(format -> format.signature.matcher(text).lookingAt())
                .findFirst();
    }

    /** The usual one first. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Empty if the file is too damaged to tell its picture from its metadata. */
    public Optional<FileParts> split(byte[] file) throws IOException {
        try {

            return Optional.of(
                    switch (this) {
                        case JPEG -> JpegParts.split(file);
                        case PNG -> PngParts.split(file);
                        case GIF -> GifParts.split(file);
                        case WEBP -> WebpParts.split(file);
                    });
        } catch (EOFException | IIOException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }
}
