package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.ifd.DirectoryChain;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.samples.PreviewChooser;

/** Sorts a file's directories into pages, each with its smaller copies. Only their offsets are kept. */
final class PageIndex {
    private static final int REDUCED = 1;
    private static final int MASK = 4;
    private static final int MAX_COPIES = 64;

    private final List<List<Long>> pages = new ArrayList<>();
    private @Nullable Ifd base;
    private boolean slide;

    private PageIndex() {}

    /** For each page, the offset of its full-size directory and then those of the copies. */
    static List<List<Long>> of(IfdFile file, DamageLog damage) throws IOException {
        PageIndex index = new PageIndex();
        DirectoryChain.walk(file, damage, index::add);
        return index.pages;
    }

    private void add(Ifd ifd) throws IOException {
        Ifd page = base;
        int kind = ifd.integer(Tag.SUBFILE_TYPE, 0);
        if (page == null) {
            // After its levels, an Aperio slide has pictures of its label and its glass.
            slide = ifd.text(Tag.DESCRIPTION).startsWith("Aperio");
            startPage(ifd);
        } else if ((kind & MASK) != 0 || ChunkGrid.sizeOf(ifd).area() == 0) {
            return;
        } else if (isCopy(ifd, page)
                && (slide || (kind & REDUCED) != 0 || (ifd.has(Tag.TILE_WIDTH) && page.has(Tag.TILE_WIDTH)))) {
            addCopy(ifd);
        } else if (!slide
                && ((kind & REDUCED) == 0
                        || ChunkGrid.sizeOf(ifd).area()
                                >= ChunkGrid.sizeOf(page).area())) {
            startPage(ifd);
        }
    }

    private void startPage(Ifd ifd) throws IOException {
        List<Ifd> family = new ArrayList<>(List.of(ifd));
        family.addAll(ifd.children(Tag.SUB_IFDS));
        Ifd largest = ifd;
        for (Ifd member : family) {
            // TIFF/EP puts a thumbnail first and the picture below it.
            if (ChunkGrid.sizeOf(member).area() > ChunkGrid.sizeOf(largest).area()
                    && coding(member).isPresent()) {
                largest = member;
            }
        }
        base = largest;
        pages.add(new ArrayList<>(List.of(largest.offset())));
        for (Ifd member : family) {
            if (isCopy(member, largest)) {
                addCopy(member);
            }
        }
    }

    private void addCopy(Ifd ifd) {
        List<Long> page = pages.get(pages.size() - 1);
        if (page.size() < MAX_COPIES) {
            page.add(ifd.offset());
        }
    }

    private static boolean isCopy(Ifd small, Ifd full) throws IOException {
        if (!PreviewChooser.isReduction(ChunkGrid.sizeOf(small), ChunkGrid.sizeOf(full))) {
            return false;
        }
        Optional<SampleCoding> other = coding(full);
        return coding(small)
                .filter(coding -> other.filter(coding::isLike).isPresent())
                .isPresent();
    }

    private static Optional<SampleCoding> coding(Ifd ifd) throws IOException {
        return DamageLog.optional(() -> {
            ChunkGrid.of(ifd);
            return Optional.of(SampleCoding.of(ifd));
        });
    }
}
