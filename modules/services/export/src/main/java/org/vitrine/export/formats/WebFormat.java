package org.vitrine.export.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    public Optional<FileParts> split(byte[] file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(file);
            return Optional.of(
                    switch (this) {
                        case JPEG -> JpegParts.split(bytes);
                        case PNG -> PngParts.split(bytes);
                        case GIF -> GifParts.split(bytes);
                        case WEBP -> WebpParts.split(bytes);
                    });
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
