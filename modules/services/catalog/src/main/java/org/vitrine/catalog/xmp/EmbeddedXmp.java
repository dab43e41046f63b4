package org.vitrine.catalog.xmp;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.containers.chunks.RiffChunks;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Orientation;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Finds an image's own packet, its older marks and its orientation by hopping through it. No pixels are read. */
final class EmbeddedXmp {
    static final int MAX_PARTS = 4096;
    private static final String JPEG_XMP = "http://ns.adobe.com/xap/1.0/\0";
    private static final int JPEG_APP13 = 0xed;
    private static final String JPEG_PHOTOSHOP = "Photoshop 3.0\0";

    private static final String PNG_XMP = "XML:com.adobe.xmp\0";
    private static final int PNG_TAIL_BYTES = 64 << 10;
    private static final int RAF_PREVIEW_POINTER = 84;

    private final Bytes file;
    private byte[] packet = {};
    private Optional<Orientation> orientation = Optional.empty();
    private Optional<StatedMarks> exifMarks = Optional.empty();
    private Optional<StatedMarks> iptcMarks = Optional.empty();

    private EmbeddedXmp(Bytes file) {
        this.file = file;
    }

    static EmbeddedXmp in(Entry image) throws IOException {
        // A member of an archive is unpacked only as far as it is read.
        try (Bytes file = image.location().getRawFragment() == null
                ? image.openBytes()
                : new StreamStart(image.openStream(), image.size().orElse(Long.MAX_VALUE))) {
            EmbeddedXmp embedded = new EmbeddedXmp(file);
            try {
                embedded.read();
            } catch (EOFException cutOff) {
                // What was found before the end still counts.
            }
            return embedded;
        }
    }

    /** Empty if there is none. */
    byte[] packet() {
        return packet;
    }

    /** Empty for a format whose way of saying it is not known here. */
    Optional<Orientation> orientation() {
        return orientation;
    }

    /** Empty if the image has no EXIF. */
    Optional<StatedMarks> exifMarks() {
        return exifMarks;
    }

    /** Empty if the image has no IPTC. */
    Optional<StatedMarks> iptcMarks() {
        return iptcMarks;
    }

    /** As much of a part as the file has. Empty if that is more than a packet may be. */
    static byte[] content(Bytes part) throws IOException {
        return part.size() > XmpText.MAX_BYTES
                ? new byte[0]
                : Channels.newInputStream(part.newChannel()).readNBytes((int) part.size());
    }

    static String text(Bytes part) throws IOException {
        return new String(content(part), StandardCharsets.ISO_8859_1);
    }

    private void read() throws IOException {
        String start = text(Slice.of(file, 0, 16));
        orientation = Optional.of(Orientation.UPRIGHT);
        if (start.startsWith("ÿØ")) {
            jpeg(file);
        } else if (start.startsWith("FUJIFILMCCD-RAW")) {
            jpeg(Slice.from(file, Slice.copy(file, RAF_PREVIEW_POINTER, 4).getInt()));
        } else if (start.startsWith("II") || start.startsWith("MM")) {
            exif(Slice.from(file, 0));
        } else if (start.startsWith("PNG", 1)) {
            png();
        } else if (start.startsWith("RIFF") && start.startsWith("WEBPVP8X", 8)) {
            webp();
        } else if (start.startsWith("ftyp", 4) || start.startsWith("JXL ", 4)) {
            BoxMetadata boxes = new BoxMetadata(file);
            packet = boxes.packet();
            orientation = boxes.orientation();
        }
    }

    private void jpeg(Bytes jpeg) throws IOException {
        ByteArrayOutputStream resources = new ByteArrayOutputStream(0);
        for (Segment segment : JpegSegments.header(jpeg)) {
            if (segment.is(Segment.APP1, IfdFile.EXIF_PREFIX)) {
                exif(segment.body());
            } else if (segment.is(Segment.APP1, JPEG_XMP)) {
                packet = content(Slice.from(segment.body(), JPEG_XMP.length()));
            } else if (segment.is(JPEG_APP13, JPEG_PHOTOSHOP) && resources.size() < XmpText.MAX_BYTES) {
                resources.writeBytes(content(Slice.from(segment.body(), JPEG_PHOTOSHOP.length())));
            }
        }
        iptcMarks = IptcMarks.inPhotoshopResources(resources.toByteArray()).or(() -> iptcMarks);
    }

    /** The first directory, where TIFF, DNG and most RAW formats keep all of it. */
    private void exif(Slice block) throws IOException {
        try {
            Ifd first = IfdFile.ofExif(block).remainsOfFirst();
            if (first.has(Tag.XMP) && packet.length == 0) {
                packet = content(first.field(Tag.XMP).block());
            }
            if (first.has(Tag.ORIENTATION)) {
                orientation = Optional.of(first.orientation());
            }
            exifMarks = Optional.of(ExplorerMarks.in(first));
            if (first.has(Tag.IPTC)) {
                iptcMarks =
                        Optional.of(IptcMarks.in(content(first.field(Tag.IPTC).block())));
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
        if (packet.length == 0) {
            long tail = Math.max(chunks.position(), file.size() - PNG_TAIL_BYTES);
            int found = text(Slice.from(file, tail)).lastIndexOf("iTXt" + PNG_XMP);
            if (found >= 0) {
                pngChunk(new PngChunks(file, tail + found - 4).nextRequired());
            }
        }
    }

    private void pngChunk(Chunk chunk) throws IOException {
        if (chunk.type().equals("eXIf")) {
            exif(chunk.body());
        } else if (chunk.type().equals("iTXt") && chunk.body().startsWith(PNG_XMP)) {
            byte[] body = content(Slice.from(chunk.body(), PNG_XMP.length()));
            // A flag and a method of compression, then a language and a translated keyword that each end in NUL.
            String text = new String(body, StandardCharsets.ISO_8859_1);
            int start = text.indexOf('\0', text.indexOf('\0', 2) + 1) + 1;
            InputStream stored = new ByteArrayInputStream(body, start, body.length - start);
            try (InputStream in = text.startsWith("\1") ? new InflaterInputStream(stored) : stored) {
                packet = in.readNBytes(XmpText.MAX_BYTES + 1);
            } catch (ZipException | EOFException damaged) {
                packet = new byte[0];
            }
        }
    }

    private void webp() throws IOException {
        ChunkWalker chunks = new RiffChunks(file).atMost(MAX_PARTS);
        for (Chunk chunk; (chunk = chunks.next()) != null; ) {
            if (chunk.type().equals("EXIF")) {
                exif(chunk.body());
            } else if (chunk.type().equals("XMP ")) {
                packet = content(chunk.body());
            }
        }
    }
}
