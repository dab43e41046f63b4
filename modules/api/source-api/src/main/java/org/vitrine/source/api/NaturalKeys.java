package org.vitrine.source.api;

import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Sort keys under which "2" comes before "10", and letters follow a language's alphabet. A name is cut into numbers,
 * words and marks, because Java's collator ignores spaces and hyphens and is slow: each distinct word is collated once.
 * For one thread.
 */
final class NaturalKeys {
    private static final int DOT = 1;
    private static final int MARK = 2;
    private static final int NUMBER = 3;
    private static final int WORD = 4;
    private static final int UNMAPPED = 0x7FFF;
    private static final String VARIANTS = "øłđħıё";
    private static final String VARIANT_BASES = "oldhiе";

    private final Locale locale;
    private final Collator letters;
    private final Map<String, byte[]> words = new HashMap<>();
    private byte[] key = new byte[64];
    private int length;

    NaturalKeys(Locale locale) {
        this.locale = locale;
        letters = Collator.getInstance(locale);
        letters.setStrength(Collator.PRIMARY);
    }

    Key keyOf(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFC);
        length = 0;
        int start = 0;
        while (start < text.length()) {
            int kind = kindOf(text.charAt(start));
            int end = start + 1;
            while (kind >= NUMBER && end < text.length() && kindOf(text.charAt(end)) == kind) {
                end++;
            }
            write(kind);
            switch (kind) {
                case NUMBER -> writeNumber(text, start, end);
                case WORD -> writeAll(words.computeIfAbsent(text.substring(start, end), this::collate));
                default -> writeShort(text.charAt(start));
            }
            start = end;
        }
        return new Key(Arrays.copyOf(key, length), text);
    }

    private byte[] collate(String word) {
        char[] lower = word.toLowerCase(locale).toCharArray();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] >= 0x80 && isOutsideAlphabet(lower[i])) {
                lower[i] = baseLetter(lower[i]);
            }
        }
        return letters.getCollationKey(new String(lower)).toByteArray();
    }

    /** The collator puts the letters that its language lacks after "z", by their code. */
    private boolean isOutsideAlphabet(char letter) {
        return letters instanceof RuleBasedCollator rules
                && CollationElementIterator.primaryOrder(rules.getCollationElementIterator(String.valueOf(letter))
                                .next())
                        == UNMAPPED;
    }

    private static char baseLetter(char letter) {
        int listed = VARIANTS.indexOf(letter);
        if (listed >= 0) {
            return VARIANT_BASES.charAt(listed);
        }
        Character.UnicodeScript script = Character.UnicodeScript.of(letter);
        boolean accentsAreMinor = script == Character.UnicodeScript.LATIN || script == Character.UnicodeScript.GREEK;
        return accentsAreMinor
                ? Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                        .charAt(0)
                : letter;
    }

    /** A dot sorts first, so that "a.jpg" comes before "a (1).jpg". */
    private static int kindOf(char character) {
        if (Character.isDigit(character)) {
            return NUMBER;
        } else if (Character.isLetter(character) || Character.isSurrogate(character)) {
            return WORD;
        }
        return character == '.' ? DOT : MARK;
    }

    private void writeNumber(String text, int start, int end) {
        int first = start;
        while (first < end && Character.digit(text.charAt(first), 10) == 0) {
            first++;
        }
        writeShort(end - first);
        for (int i = first; i < end; i++) {
            write(Character.digit(text.charAt(i), 10));
        }
    }

    private void writeShort(int value) {
        write(value >> 8);
        write(value);
    }

    private void writeAll(byte[] values) {
        for (byte value : values) {
            write(value);
        }
    }

    /** A ByteArrayOutputStream would take a lock for every byte. */
    private void write(int value) {
        if (length == key.length) {
            key = Arrays.copyOf(key, 2 * length);
        }
        key[length++] = (byte) value;
    }

    static final class Key implements Comparable<Key> {
        private final byte[] bytes;
        private final String text;

        private Key(byte[] bytes, String text) {
            this.bytes = bytes;
            this.text = text;
        }

        @Override
        public int compareTo(Key other) {
            int order = Arrays.compareUnsigned(bytes, other.bytes);
            return order != 0 ? order : text.compareTo(other.text);
        }
    }
}
