package org.vitrine.decoder.builtin.pnm;

import java.io.EOFException;
import java.io.IOException;
import javax.imageio.IIOException;
import org.vitrine.decoder.builtin.input.BytesInput;

/** Reads the words of a Netpbm file, between white space and comments. */
final class PnmTokenizer {
    private static final int MAX_LENGTH = 64;

    private final BytesInput input;

    PnmTokenizer(BytesInput input) {
        this.input = input;
    }

    /** Also takes the one white character after the word, which in a header is the last before the samples. */
    String next() throws IOException {
        StringBuilder word = new StringBuilder();
        for (int c = nextCharacter(); c > ' '; c = read()) {
            if (word.length() == MAX_LENGTH) {
                throw new IIOException("Endless word");
            }
            word.append((char) c);
        }
        return word.toString();
    }

    int nextInt() throws IOException {
        try {
            return Integer.parseInt(next());
        } catch (NumberFormatException e) {
            throw new IIOException("Not a number", e);
        }
    }

    /** The next character that is not white. */
    int nextCharacter() throws IOException {
        int c = read();
        while (c >= 0 && c <= ' ') {
            c = read();
        }
        if (c < 0) {
            throw new EOFException();
        }
        return c;
    }

    /** A comment reads as the line end that closes it. */
    private int read() throws IOException {
        int c = input.read();
        if (c == '#') {
            while (c >= 0 && c != '\n' && c != '\r') {
                c = input.read();
            }
        }
        return c;
    }
}
