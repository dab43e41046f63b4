package org.vitrine.decoder.imagej;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Size;

/** Reads the primary image of a FITS file and its image extensions. Every plane is a slice. */
final class Fits {
    static final ImageFormat FORMAT = ImageFormat.of("FITS", "image/fits", "fits", "fit", "fts");

    private static final int BLOCK = 2880;
    private static final int CARD = 80;
    private static final int MAX_HEADER_BLOCKS = 10_000;
    private static final int MAX_UNITS = 2000;
    private static final int MAX_AXES = 999;

    /** Stars and hot pixels are so much brighter than the rest that the full range would show black. */
    private static final DisplayRange CONTRAST = new DisplayRange.Measured(0.0025);

    private record Header(Map<String, String> cards, long end) {
        HeaderKeywords keywords() {
            return new HeaderKeywords(cards);
        }
    }

    private Fits() {}

    static boolean recognises(byte[] header) {
        return new String(header, 0, Math.min(header.length, 9), StandardCharsets.US_ASCII).equals("SIMPLE  =");
    }

    @Messages({
        "Fits.noImage=this FITS file holds tables or spectra, but no image",
        "Fits.compressed=tile-compressed FITS is not supported: unpack it with funpack"
    })
    static List<SliceSeries> read(TolerantInput input) throws IOException {
        List<SliceSeries> images = new ArrayList<>();
        boolean compressed = false;
        long position = 0;
        try {
            for (int unit = 0; unit < MAX_UNITS && (unit == 0 || startsExtension(input, position)); unit++) {
                Header header = header(input, position);
                HeaderKeywords keywords = header.keywords();
                boolean isImage = unit == 0 || keywords.text("XTENSION").equals("IMAGE");
                if (isImage && keywords.number("NAXIS", 0) >= 2 && elements(keywords, 1) > 0) {
                    images.add(series(input, header));
                }
                compressed |= keywords.text("ZIMAGE").equals("T");
                position = (long) (header.end() + Math.ceil(dataBytes(keywords) / BLOCK) * BLOCK);
            }
        } catch (EOFException e) {
            if (images.isEmpty()) {
                throw e;
            }
            input.noteCutOff();
        }
        if (images.isEmpty()) {
            throw new IOException(compressed ? Bundle.Fits_compressed() : Bundle.Fits_noImage());
        }
        return images;
    }

    /** The keywords of the primary header, such as the object, the telescope and the exposure. */
    static Map<String, String> cards(TolerantInput input) throws IOException {
        return header(input, 0).cards();
    }

    private static boolean startsExtension(TolerantInput input, long position) throws IOException {
        return position <= input.size() - CARD
                && text(input.require(position, 8)).equals("XTENSION");
    }

    @Messages("Fits.endless=its FITS header has no end")
    private static Header header(TolerantInput input, long start) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (long at = start; at < start + (long) MAX_HEADER_BLOCKS * BLOCK; at += BLOCK) {
            String block = text(input.require(at, BLOCK));
            for (int card = 0; card < BLOCK; card += CARD) {
                String name = block.substring(card, card + 8).trim();
                if (name.equals("END")) {
                    return new Header(values, at + BLOCK);
                }
                if (block.charAt(card + 8) == '=') {
                    values.putIfAbsent(
                            name, value(block.substring(card + 9, card + CARD).trim()));
                }
            }
        }
        throw new IOException(Bundle.Fits_endless());
    }

    /** A quoted text, or what stands before the comment. */
    private static String value(String field) {
        return (field.startsWith("'") ? field.substring(1).split("'", 2) : field.split("/", 2))[0].trim();
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }

    private static double dataBytes(HeaderKeywords keywords) {
        double elements = keywords.number("NAXIS", 0) == 0 ? 0 : elements(keywords, 1);
        return Math.abs(keywords.number("BITPIX", 8)
                / 8
                * keywords.number("GCOUNT", 1)
                * (keywords.number("PCOUNT", 0) + elements));
    }

    /** The product of the lengths of the axes from one onwards. */
    private static double elements(HeaderKeywords keywords, int firstAxis) {
        return IntStream.rangeClosed(firstAxis, (int) Math.min(MAX_AXES, keywords.number("NAXIS", 0)))
                .mapToDouble(axis -> Math.max(0, Math.floor(keywords.number("NAXIS" + axis, 0))))
                .reduce(1, (product, length) -> product * length);
    }

    private static SliceSeries series(TolerantInput input, Header header) throws IOException {
        HeaderKeywords keywords = header.keywords();
        SliceLayout layout = new SliceLayout(
                new Size((int) keywords.number("NAXIS1", 0), (int) keywords.number("NAXIS2", 0)),
                sampleType(keywords),
                ByteOrder.BIG_ENDIAN,
                0,
                new ColourMeaning.Grey(false),
                keywords.text("ROWORDER").equals("TOP-DOWN") ? SliceLayout.Rows.TOP_DOWN : SliceLayout.Rows.BOTTOM_UP);
        return SliceSeries.contiguous(
                input, header.end(), layout, (long) elements(keywords, 3), calibration(keywords), CONTRAST);
    }

    @Messages({"# {0} - value", "Fits.badDepth=its header gives BITPIX = {0}, which FITS does not allow"})
    private static StoredSampleType sampleType(HeaderKeywords keywords) throws IOException {
        return switch ((int) keywords.number("BITPIX", 0)) {
            case 8 -> StoredSampleType.UINT8;
            case 16 -> StoredSampleType.INT16;
            case 32 -> StoredSampleType.INT32;
            case 64 -> StoredSampleType.INT64;
            case -32 -> StoredSampleType.FLOAT32;
            case -64 -> StoredSampleType.FLOAT64;
            default -> throw new IOException(Bundle.Fits_badDepth(keywords.text("BITPIX")));
        };
    }

    private static Calibration calibration(HeaderKeywords keywords) {
        double width = Math.abs(keywords.number("CDELT1", 0));
        double height = Math.abs(keywords.number("CDELT2", 0));
        // Axes on the sky, such as RA---TAN, are in degrees unless they say otherwise.
        boolean sky = keywords.text("CTYPE1").matches("(RA--|.LON)-.*");
        String unit = keywords.values().getOrDefault("CUNIT1", sky ? "deg" : "");
        boolean measured = width > 0 && height > 0 && !unit.isEmpty();
        return new Calibration(
                measured ? width : 1,
                measured ? height : 1,
                measured ? unit : "",
                keywords.number("BZERO", 0),
                keywords.number("BSCALE", 1),
                keywords.text("BUNIT"));
    }
}
