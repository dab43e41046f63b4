package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Field;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.ifd.DirectoryChain;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.decoder.builtin.tiff.TiffPage;
import org.vitrine.source.api.Bytes;

/** Searches the RAW formats that are built like TIFF. */
final class IfdPreviews {
    private static final Set<Integer> VIEWABLE_MODELS = Set.of(1, 2, 6);
    /** The picture, a preview, and a DNG's other previews; not masks or depth maps. */
    private static final Set<Integer> VIEWABLE_KINDS = Set.of(0, 1, 0x10001);

    private static final int OLD_JPEG = 6;
    private static final int IFD_BLOCK = 7;

    private final RawFindings contents;

    IfdPreviews(RawFindings contents) {
        this.contents = contents;
    }

    void search(Bytes bytes, DamageLog damage) throws IOException {
        IfdFile file = IfdFile.open(bytes);
        contents.takeOrientation(file.first());
        // A DNG's previews are made by the converter, in sRGB.
        if (!file.first().has(Tag.DNG_VERSION)) {
            contents.takeColourSpace(file.first());
        }
        DirectoryChain.walk(file, damage, ifd -> {
            searchDirectory(ifd);
            for (Ifd child : ifd.children(Tag.SUB_IFDS)) {
                searchDirectory(child);
            }
        });
        for (Ifd exif : file.first().children(Tag.EXIF)) {
            DamageLog.optional(() -> {
                searchMakerNote(exif.field(Tag.MAKER_NOTE));
                return Optional.empty();
            });
        }
    }

    private void searchDirectory(Ifd ifd) throws IOException {
        contents.addJpeg(ifd.block(Tag.JPEG_OFFSET, Tag.JPEG_LENGTH));
        contents.addJpeg(ifd.find(Tag.RW2_PREVIEW).map(Field::block));
        if (ifd.integer(Tag.COMPRESSION, 1) == OLD_JPEG) {
            contents.addJpeg(ifd.block(Tag.STRIP_OFFSETS, Tag.STRIP_LENGTHS));
        } else if (ifd.integer(Tag.BITS_PER_SAMPLE, 0) == 8
                && VIEWABLE_MODELS.contains(ifd.integer(Tag.PHOTOMETRIC, 0))
                && VIEWABLE_KINDS.contains(ifd.integer(Tag.SUBFILE_TYPE, 0))) {
            DamageLog.optional(() -> Optional.of(new TiffPage(ifd))).ifPresent(contents::add);
        }
    }

    private void searchMakerNote(Field note) throws IOException {
        Bytes rest = Slice.from(note.file().bytes(), note.position());
        byte[] start = new BytesInput(rest).readBytes(16);
        if (Signature.of("Nikon\0\2").isIn(start)) {
            for (Ifd preview : IfdFile.open(Slice.from(rest, 10)).first().children(Tag.NIKON_PREVIEW)) {
                contents.addJpeg(preview.block(Tag.JPEG_OFFSET, Tag.JPEG_LENGTH));
            }
        } else if (Signature.of("OLYMPUS\0").isIn(start)) {
            searchOlympus(new IfdFile(rest, note.file().order()).at(12));
        } else if (Signature.of("OM SYSTEM\0").isIn(start)) {
            searchOlympus(new IfdFile(rest, note.file().order()).at(16));
        } else if (Signature.of("OLYMP\0").isIn(start)) {
            // The oldest notes count their offsets from the start of the file.
            searchOlympus(note.file().at(note.position() + 8));
        }
    }

    private void searchOlympus(Ifd note) throws IOException {
        Field pointer = note.field(Tag.OLYMPUS_CAMERA_SETTINGS);
        Ifd settings = note.file().at(pointer.type() == IFD_BLOCK ? pointer.position() : pointer.integer(0));
        contents.addJpeg(settings.block(Tag.OLYMPUS_PREVIEW_OFFSET, Tag.OLYMPUS_PREVIEW_LENGTH));
    }
}
