package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.openide.util.NbBundle.Messages;

/** The elements of a DICOM file that say how to show it, read up to its pixel data. */
final class DicomHeader {
    static final int TRANSFER_SYNTAX = 0x0002_0010;
    static final int PIXEL_DATA = 0x7fe0_0010;
    static final int FLOAT_PIXEL_DATA = 0x7fe0_0008;
    static final int DOUBLE_PIXEL_DATA = 0x7fe0_0009;
    static final int ITEM = 0xfffe_e000;
    static final long UNDEFINED_LENGTH = 0xffff_ffffL;

    private static final int SEQUENCE_END = 0xfffe_e0dd;
    private static final int PREAMBLE = 128;
    private static final int MAX_VALUE_BYTES = 128 * 1024;
    private static final String IMPLICIT_SYNTAX = "1.2.840.10008.1.2";
    private static final String BIG_ENDIAN_SYNTAX = "1.2.840.10008.1.2.2";
    private static final String DEFLATED_SYNTAX = "1.2.840.10008.1.2.1.99";
    private static final Set<Integer> KEPT_GROUPS = Set.of(0x0002, 0x0008, 0x0018, 0x0028);
    private static final Set<String> LONG_FORMS =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

    /** Where enhanced files keep spacing, window and rescale. Other sequences, such as an icon's, must not count. */
    private static final Set<Integer> FUNCTIONAL_GROUPS =
            Set.of(0x5200_9229, 0x5200_9230, 0x0028_9110, 0x0028_9132, 0x0028_9145);

    /** @param start of its value */
    record Element(int tag, long start, long length) {}

    private final TolerantInput input;
    private final Map<Integer, Element> elements = new HashMap<>();
    private final Element pixelData;
    private String syntax = "";

    @Messages({
        "DicomHeader.noImage=this DICOM file holds no image, or is cut off before it",
        "DicomHeader.deflated=deflated DICOM is not supported: convert it with dcmconv or gdcmconv"
    })
    DicomHeader(TolerantInput input) throws IOException {
        this.input = input;
        boolean marked = input.size() >= PREAMBLE + 4
                && hasMark(input.require(0, PREAMBLE + 4).array());
        long position = marked ? PREAMBLE + 4 : 0;
        int ignoredDepth = 0;
        while (true) {
            if (position > input.size() - 8) {
                throw new IOException(Bundle.DicomHeader_noImage());
            }
            Element element = elementAt(position);
            int tag = element.tag();
            if (ignoredDepth == 0 && (tag == PIXEL_DATA || tag == FLOAT_PIXEL_DATA || tag == DOUBLE_PIXEL_DATA)) {
                pixelData = element;
                return;
            }
            boolean endless = element.length() == UNDEFINED_LENGTH;
            boolean wanted = ignoredDepth == 0 && (tag == ITEM || FUNCTIONAL_GROUPS.contains(tag));
            if (tag == SEQUENCE_END) {
                ignoredDepth = Math.max(0, ignoredDepth - 1);
            } else if (endless && !wanted && tag != ITEM) {
                ignoredDepth++;
            } else if (ignoredDepth == 0) {
                keep(element);
            }
            position = element.start() + (endless || wanted ? 0 : element.length());
        }
    }

    /** The mark follows a preamble that may hold anything. Old files have neither, and start with a low group. */
    static boolean recognises(byte[] header, String extension) {
        boolean bare = header.length >= 8 && (header[0] == 0x02 || header[0] == 0x08) && header[1] == 0;
        return hasMark(header) || (bare && Dicom.FORMAT.extensions().contains(extension));
    }

    private static boolean hasMark(byte[] header) {
        return header.length >= PREAMBLE + 4
                && new String(header, PREAMBLE, 4, StandardCharsets.US_ASCII).equals("DICM");
    }

    private void keep(Element element) throws IOException {
        if (KEPT_GROUPS.contains(element.tag() >>> 16) && element.length() > 0 && element.length() <= MAX_VALUE_BYTES) {
            elements.putIfAbsent(element.tag(), element);
        }
        if (element.tag() == TRANSFER_SYNTAX) {
            syntax = text(TRANSFER_SYNTAX);
            if (syntax.equals(DEFLATED_SYNTAX)) {
                throw new IOException(Bundle.DicomHeader_deflated());
            }
        }
    }

    Element elementAt(long position) throws IOException {
        ByteBuffer head = input.read(position, (int) Math.max(8, Math.min(12, input.size() - position)));
        // The first group is little-endian and explicit whatever the syntax that it names.
        boolean meta = head.get(0) == 0x02 && head.get(1) == 0;
        head.order(meta ? ByteOrder.LITTLE_ENDIAN : order());
        int tag = head.getShort(0) << 16 | Short.toUnsignedInt(head.getShort(2));
        boolean named = tag >>> 16 != 0xfffe && isLetter(head.get(4)) && isLetter(head.get(5));
        if (!named || (!meta && syntax.equals(IMPLICIT_SYNTAX))) {
            return new Element(tag, position + 8, Integer.toUnsignedLong(head.getInt(4)));
        }
        if (LONG_FORMS.contains(
                StandardCharsets.US_ASCII.decode(head.slice(4, 2)).toString())) {
            input.requirePresent(position, 12);
            return new Element(tag, position + 12, Integer.toUnsignedLong(head.getInt(8)));
        }
        return new Element(tag, position + 8, Short.toUnsignedInt(head.getShort(6)));
    }

    private static boolean isLetter(byte code) {
        return code >= 'A' && code <= 'Z';
    }

    Element pixelData() {
        return pixelData;
    }

    String syntax() {
        return syntax;
    }

    ByteOrder order() {
        return syntax.equals(BIG_ENDIAN_SYNTAX) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Empty if the element is absent. */
    ByteBuffer value(int tag) throws IOException {
        Element element = elements.get(tag);
        return element == null
                ? ByteBuffer.allocate(0)
                : input.require(element.start(), (int) element.length()).order(order());
    }

    String text(int tag) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(value(tag)).toString().trim();
    }

    /** One of the 16-bit numbers of an element. */
    int unsigned(int tag, int index, int fallback) throws IOException {
        ByteBuffer value = value(tag);
        return value.limit() < 2 * index + 2 ? fallback : Short.toUnsignedInt(value.getShort(2 * index));
    }

    /** One of the numbers that an element holds as text. */
    double decimal(int tag, int index, double fallback) throws IOException {
        String[] numbers = text(tag).split("\\\\");
        return index < numbers.length ? HeaderKeywords.parse(numbers[index], fallback) : fallback;
    }
}
