package org.vitrine.source.gallery.document;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/** The characters of a file, which can be read from any offset that an earlier reading has passed. */
final class SeekableText {
    private static final int STRIDE = 8192;

    private final TextEncoding encoding;
    /** The position in bytes of every {@code STRIDE}th character; negative where that is half of a surrogate pair. */
    private final long[] positions;

    private SeekableText(TextEncoding encoding, long[] positions) {
        this.encoding = encoding;
        this.positions = positions;
    }

    /** Reads the whole file once. One that should be UTF-8 and is not counts as Windows-1252. */
    @Messages({"# {0} - an encoding", "SeekableText.damaged=it is not valid {0} text"})
    static SeekableText index(Bytes bytes, byte[] header) throws IOException {
        TextEncoding encoding = TextEncoding.of(header);
        try {
            return index(bytes, encoding);
        } catch (CharacterCodingException e) {
            if (!encoding.equals(new TextEncoding(StandardCharsets.UTF_8, 0))) {
                throw new IOException(Bundle.SeekableText_damaged(encoding.charset()), e);
            }
            return index(bytes, TextEncoding.WESTERN);
        }
    }

    boolean isGuessed() {
        return encoding.equals(TextEncoding.WESTERN);
    }

    Reader open(Bytes bytes, long offset) throws IOException {
        int stop = (int) (offset / STRIDE);
        while (positions[stop] < 0) {
            stop--;
        }
        Reader reader = reader(bytes, encoding, positions[stop]);
        reader.skip(offset - (long) stop * STRIDE);
        return reader;
    }

    private static SeekableText index(Bytes bytes, TextEncoding encoding) throws IOException {
        LongStream.Builder positions = LongStream.builder();
        long position = encoding.markLength();
        long offset = 0;
        try (Reader reader = reader(bytes, encoding, position)) {
            char[] buffer = new char[STRIDE];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (offset++ % STRIDE == 0) {
                        positions.add(Character.isLowSurrogate(buffer[i]) ? -1 : position);
                    }
                    position += encoding.bytesOf(buffer[i]);
                }
            }
        }
        return new SeekableText(encoding, positions.add(position).build().toArray());
    }

    private static Reader reader(Bytes bytes, TextEncoding encoding, long position) throws IOException {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        if (encoding.equals(TextEncoding.WESTERN)) {
            decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        return Channels.newReader(bytes.newChannel().position(position), decoder, STRIDE);
    }
}
