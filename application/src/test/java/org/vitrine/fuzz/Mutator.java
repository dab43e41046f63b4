package org.vitrine.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages files in the ways that upset parsers. The same seed gives the same mutant. */
final class Mutator {
    private static final int HEADER_LENGTH = 256;
    private static final Pattern DECIMAL = Pattern.compile("(?<=\\s)-?\\d+");

    private final SplittableRandom random;

    Mutator(SplittableRandom random) {
        this.random = random;
    }

    /** A copy with one to four changes. */
    byte[] mutate(byte[] intact) {
        byte[] file = intact.clone();
        for (int left = 1 + random.nextInt(1 + random.nextInt(4)); left > 0 && file.length > 0; left--) {
            file = changeOnce(file);
        }
        return file;
    }

    private byte[] changeOnce(byte[] file) {
        int at = position(file);
        int length = 1 + random.nextInt(Math.min(file.length - at, 1 << random.nextInt(10)));
        byte[] run = Arrays.copyOfRange(file, at, at + length);
        return switch (random.nextInt(16)) {
            case 0 -> Arrays.copyOf(file, at);
            case 1 -> splice(file, at, length, new byte[0]);
            case 2 -> splice(file, random.nextBoolean() ? at : position(file), 0, run);
            case 3 -> swap(file, at, run);
            case 4, 5 -> changeDecimal(file);
            case 6, 7, 8 -> overwrite(file, at, new byte[] {(byte) (file[at] ^ (1 << random.nextInt(8)))});
            case 9, 10 -> overwritePair(file, at);
            default -> overwrite(file, at, binary(file, 1 << random.nextInt(4)));
        };
    }

    /** Favours both ends, where the headers and directories are. */
    private int position(byte[] file) {
        int near = random.nextInt(Math.min(file.length, HEADER_LENGTH));
        return switch (random.nextInt(4)) {
            case 0 -> near;
            case 1 -> file.length - 1 - near;
            default -> random.nextInt(file.length);
        };
    }

    /** A small number, an offset in the file, or one beside a power of two, such as the limit of its type. */
    private long interestingValue(byte[] file, int bits) {
        return switch (random.nextInt(5)) {
            case 0 -> random.nextInt(-2, 18);
            case 1 -> random.nextInt(file.length + 2);
            case 2 -> (1L << random.nextInt(bits)) + random.nextInt(-1, 2);
            case 3 -> (1L << (bits - 1)) + random.nextInt(-2, 2);
            default -> -random.nextInt(14);
        };
    }

    private byte[] binary(byte[] file, int length) {
        long value = interestingValue(file, Byte.SIZE * length);
        boolean bigEndian = random.nextBoolean();
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[bigEndian ? length - 1 - i : i] = (byte) (value >> (Byte.SIZE * i));
        }
        return bytes;
    }

    /** A product overflows only if both sides are large. They are neighbours, or in neighbouring entries of a DICOM or TIFF file. */
    private byte[] overwritePair(byte[] file, int at) {
        byte[] value = binary(file, 2 << random.nextInt(2));
        int next = at + (random.nextBoolean() ? value.length : 10 + 2 * random.nextInt(2));
        return overwrite(overwrite(file, at, value), Math.min(next, file.length), value);
    }

    /** Netpbm allows a number any length, while FITS has fixed columns. */
    private byte[] changeDecimal(byte[] file) {
        List<MatchResult> numbers = DECIMAL.matcher(new String(file, StandardCharsets.ISO_8859_1))
                .results()
                .limit(24)
                .toList();
        if (numbers.isEmpty()) {
            return overwrite(file, position(file), binary(file, Integer.BYTES));
        }
        MatchResult old = numbers.get(random.nextInt(numbers.size()));
        byte[] digits =
                Long.toString(interestingValue(file, 16 << random.nextInt(3))).getBytes(StandardCharsets.US_ASCII);
        return random.nextBoolean()
                ? splice(file, old.start(), old.group().length(), digits)
                : overwrite(file, Math.max(0, old.end() - digits.length), digits);
    }

    private byte[] swap(byte[] file, int at, byte[] run) {
        int other = random.nextInt(file.length - run.length + 1);
        return overwrite(overwrite(file, at, Arrays.copyOfRange(file, other, other + run.length)), other, run);
    }

    private static byte[] overwrite(byte[] file, int at, byte[] bytes) {
        System.arraycopy(bytes, 0, file, at, Math.min(bytes.length, file.length - at));
        return file;
    }

    private static byte[] splice(byte[] file, int at, int removed, byte[] inserted) {
        byte[] result = Arrays.copyOf(file, file.length - removed + inserted.length);
        System.arraycopy(file, at + removed, result, at + inserted.length, file.length - at - removed);
        return overwrite(result, at, inserted);
    }
}
