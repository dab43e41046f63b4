package org.vitrine.containers.embedded;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.vitrine.containers.ByteWindow;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.HeifItems;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.containers.chunks.RiffChunks;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Bytes;

/** Finds an image's XMP, EXIF, IPTC and orientation by hopping through it. No pixels are read. */
public final class EmbeddedMetadata {

    public static final String JPEG_XMP = "http://ns.adobe.com/xap/1.0/\0";
    public static final String PNG_XMP = "XML:com.adobe.xmp\0";

    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_PARTS = 4096;
    private static final int MAX_HEIF_PACKETS = 8;
    private static final int JPEG_APP13 = 0xed;
    private static final String JPEG_PHOTOSHOP = "Photoshop 3.0\0";
    private static final int PHOTOSHOP_RESOURCE = 0x3842494d;
    private static final int IPTC_RESOURCE = 0x0404;
    private static final int EXIF_RESOURCE = 0x0422;
    private static final int XMP_RESOURCE = 0x0424;
    private static final int PSD_HEADER_BYTES = 26;
    private static final int PNG_TAIL_BYTES = 64 << 10;
    private static final int RAF_PREVIEW_POINTER = 84;
    private static final String XMP_UUID = "be7acfcb97a942e89c71999491e3afac";
    private static final int UUID_BYTES = 16;

    private final Bytes file;
    private final Map<Tag, Ifd> separateExifParts = new EnumMap<>(Tag.class);
    private byte[] xmp = {};
    private Optional<Orientation> orientation = Optional.of(Orientation.UPRIGHT);
    private Optional<Ifd> exif = Optional.empty();
    private Optional<byte[]> iptc = Optional.empty();

    private EmbeddedMetadata(Bytes file) {
        this.file = file;
    }

    /** The bytes must stay open while the EXIF is in use. */
    public static EmbeddedMetadata in(Bytes file) throws IOException {
        EmbeddedMetadata embedded = new EmbeddedMetadata(file);
        try {
            embedded.read();
        } catch (EOFException cutOff) {
            // What was found before the end still counts.
        }
        return embedded;
    }

    /** Empty if there is none. */
    public byte[] xmp() {
        return xmp;
    }

    /** Empty for a format whose way of saying it is not known here. */
    public Optional<Orientation> orientation() {
        return orientation;
    }

    /** The first directory. */
    public Optional<Ifd> exif() {
        return exif;
    }

    /** The directory that {@link Tag#EXIF} or {@link Tag#GPS} leads to. */
    public Optional<Ifd> exifPart(Tag pointer) throws IOException {
        return exif.isEmpty() || separateExifParts.containsKey(pointer)
                ? Optional.ofNullable(separateExifParts.get(pointer))
                : exif.get().children(pointer).stream().findFirst();
    }

    public Optional<byte[]> iptc() {
        return iptc;
    }

    private void read() throws IOException {
        String start = text(Slice.of(file, 0, 16));
        if (start.startsWith("ÿØ")) {
            jpeg(file);
        } else if (start.startsWith("FUJIFILMCCD-RAW")) {
            jpeg(Slice.from(file, Slice.copy(file, RAF_PREVIEW_POINTER, 4).getInt()));
        } else if (start.startsWith("II") || start.startsWith("MM")) {
            takeExif(Slice.from(file, 0));
        } else if (start.startsWith("PNG", 1)) {
            png();
        } else if (start.startsWith("RIFF") && start.startsWith("WEBPVP8X", 8)) {
            webp();
        } else if (start.startsWith("8BPS")) {
            psd();
        } else if (start.startsWith("ftyp", 4) || start.startsWith("JXL ", 4) || start.startsWith("jP  ", 4)) {
            boxes();
        }
    }

    private void jpeg(Bytes jpeg) throws IOException {
        ByteArrayOutputStream resources = new ByteArrayOutputStream(0);
        for (Segment segment : JpegSegments.header(jpeg)) {
            if (segment.is(Segment.APP1, IfdFile.EXIF_PREFIX)) {
                takeExif(segment.body());
            } else if (segment.is(Segment.APP1, JPEG_XMP)) {
                xmp = content(segment.body(), JPEG_XMP.length());
            } else if (segment.is(JPEG_APP13, JPEG_PHOTOSHOP) && resources.size() < MAX_BYTES) {
                resources.writeBytes(content(segment.body(), JPEG_PHOTOSHOP.length()));
            }
        }
        iptc = photoshopResource(resources.toByteArray(), IPTC_RESOURCE).or(() -> iptc);
    }

    /** The first directory, where TIFF, DNG and most RAW formats keep all of it. */
    private void takeExif(Slice block) throws IOException {
        try {
            Ifd first = IfdFile.ofExif(block).remainsOfFirst();
            if (first.has(Tag.XMP) && xmp.length == 0) {
                xmp = content(first.field(Tag.XMP).block(), 0);
            }
            if (first.has(Tag.ORIENTATION)) {
                orientation = Optional.of(first.orientation());
            }
            exif = Optional.of(first);
            if (first.has(Tag.IPTC)) {
                iptc = Optional.of(content(first.field(Tag.IPTC).block(), 0));
            }
        } catch (EOFException damaged) {
            // The packet may still follow in a part of its own.
        }
    }

    private void png() throws IOException {
        ChunkWalker chunks = new PngChunks(file).atMost(MAX_PARTS);
        for (Chunk chunk; (chunk = chunks.next()) != null && !chunk.type().equals("IDAT"); ) {
            pngChunk(chunk);
        }
        // The pixels may be in a million chunks, so what follows them is looked for from the end.
        if (xmp.length == 0) {
            long tail = Math.max(chunks.position(), file.size() - PNG_TAIL_BYTES);
            int found = text(Slice.from(file, tail)).lastIndexOf("iTXt" + PNG_XMP);
            if (found >= 0) {
                pngChunk(new PngChunks(file, tail + found - 4).nextRequired());
            }
        }
    }

    private void pngChunk(Chunk chunk) throws IOException {
        if (chunk.type().equals("eXIf")) {
            takeExif(chunk.body());
        } else if (chunk.type().equals("iTXt") && chunk.body().startsWith(PNG_XMP)) {
            byte[] body = content(chunk.body(), PNG_XMP.length());
            // A flag and a method of compression, then a language and a translated keyword that each end in NUL.
            String text = new String(body, StandardCharsets.ISO_8859_1);
            int start = text.indexOf('\0', text.indexOf('\0', 2) + 1) + 1;
            InputStream stored = new ByteArrayInputStream(body, start, body.length - start);
            try (InputStream in = text.startsWith("\1") ? new InflaterInputStream(stored) : stored) {
                xmp = in.readNBytes(MAX_BYTES + 1);
            } catch (ZipException | EOFException damaged) {
                xmp = new byte[0];
            }
        }
    }

    private void webp() throws IOException {
        ChunkWalker chunks = new RiffChunks(file).atMost(MAX_PARTS);
        for (Chunk chunk; (chunk = chunks.next()) != null; ) {
            if (chunk.type().equals("EXIF")) {
                takeExif(chunk.body());
            } else if (chunk.type().equals("XMP ")) {
                xmp = content(chunk.body(), 0);
            }
        }
    }

    private void psd() throws IOException {
        ByteWindow lengths = new ByteWindow(file);
        long start = PSD_HEADER_BYTES + Integer.BYTES + Math.max(0, lengths.number(PSD_HEADER_BYTES, 4));
        byte[] resources =
                Slice.of(file, start + Integer.BYTES, lengths.number(start, 4)).readAll(MAX_BYTES);
        takeExif(Slice.from(Bytes.of(photoshopResource(resources, EXIF_RESOURCE).orElse(new byte[0])), 0));
        xmp = photoshopResource(resources, XMP_RESOURCE).orElse(xmp);
        iptc = photoshopResource(resources, IPTC_RESOURCE);
        orientation = Optional.of(Orientation.UPRIGHT);
    }

    /** HEIC, AVIF, CR3, JPEG XL, JPEG 2000 and MP4. */
    private void boxes() throws IOException {
        Optional<Orientation> stated = Optional.empty();
        ChunkWalker boxes = new IsoBoxes(file).atMost(MAX_PARTS);
        for (Chunk box; (box = boxes.next()) != null && !box.isCutOff(); ) {
            if (box.type().equals("xml ")) {
                xmp = content(box.body(), 0);
            } else if (box.type().equals("Exif")) {
                takeExifAfterOffset(box.body());
            } else if (box.type().equals("uuid")
                    && HexFormat.of().formatHex(box.read(UUID_BYTES)).equals(XMP_UUID)) {
                xmp = content(box.body(), UUID_BYTES);
            } else if (box.type().equals("moov")) {
                stated = canon(Slice.from(IsoBoxes.child(box.body(), "uuid"), UUID_BYTES));
            } else if (box.type().equals("meta")) {
                stated = Optional.of(heif(new HeifItems(file)));
                break;
            }
        }
        orientation = stated;
    }

    private Orientation heif(HeifItems items) throws IOException {
        for (byte[] block : items.read("Exif", 1, MAX_BYTES)) {
            takeExifAfterOffset(Slice.from(Bytes.of(block), 0));
        }
        // An iPhone's gain map and mattes have packets of their own, which may come first.
        xmp = items.read("application/rdf+xml", MAX_HEIF_PACKETS, MAX_BYTES).stream()
                .min(Comparator.comparing(packet -> !new String(packet, StandardCharsets.ISO_8859_1)
                        .matches("(?s).*(ns\\.adobe\\.com/xap/1|purl\\.org/dc/).*")))
                .orElse(xmp);
        return items.orientation();
    }

    private void takeExifAfterOffset(Slice block) throws IOException {
        takeExif(Slice.from(block, Integer.BYTES + Math.max(0, new ByteWindow(block).number(0, Integer.BYTES))));
    }

    /** A CR3 keeps each EXIF directory in a box of its own. */
    private Optional<Orientation> canon(Bytes boxes) throws IOException {
        takeExif(IsoBoxes.child(boxes, "CMT1"));
        for (Map.Entry<Tag, String> part :
                Map.of(Tag.EXIF, "CMT2", Tag.GPS, "CMT4").entrySet()) {
            Slice directory = IsoBoxes.child(boxes, part.getValue());
            if (directory.size() > 0) {
                separateExifParts.put(part.getKey(), IfdFile.ofExif(directory).remainsOfFirst());
            }
        }
        return exif.isEmpty() ? Optional.empty() : orientation;
    }

    private static Optional<byte[]> photoshopResource(byte[] resources, int id) {
        ByteBuffer bytes = ByteBuffer.wrap(resources);
        for (long at = 0; at + 12 <= resources.length && bytes.getInt((int) at) == PHOTOSHOP_RESOURCE; ) {
            // The name, with the byte that gives its length, and the data are each padded to an even length.
            int start = (int) at + 6 + ((Byte.toUnsignedInt(bytes.get((int) at + 6)) + 2) & ~1) + 4;
            if (start > resources.length) {
                break;
            }
            long length = Integer.toUnsignedLong(bytes.getInt(start - 4));
            if (bytes.getShort((int) at + 4) == id) {
                return Optional.of(
                        Arrays.copyOfRange(resources, start, (int) Math.min(resources.length, start + length)));
            }
            at = start + ((length + 1) & ~1L);
        }
        return Optional.empty();
    }

    private static byte[] content(Bytes part, int from) throws IOException {
        return Slice.from(part, from).readAll(MAX_BYTES);
    }

    private static String text(Bytes part) throws IOException {
        return new String(content(part, 0), StandardCharsets.ISO_8859_1);
    }
}
