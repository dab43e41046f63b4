package org.vitrine.decoder.builtin.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Scale;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.decoder.builtin.samples.PreviewChooser;
import org.vitrine.decoder.builtin.samples.Rasters;
import org.vitrine.decoder.builtin.samples.RowCropper;
import org.vitrine.decoder.builtin.samples.SampleType;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** One page of a TIFF, as an image of its own. Threads may share it. */
public final class TiffPage implements TiledImage {
    /** A region of larger tiles costs too much of what lies around it. */
    private static final long MAX_TILE_AREA = 4096 * 4096;

    private final Ifd ifd;
    private final List<Ifd> copies;
    private final DamageLog damage;
    private final SampleCoding coding;
    private final List<TiffLevel> levels = new ArrayList<>();
    private final ImageInfo info;

    /** The picture in one directory. */
    public TiffPage(Ifd ifd) throws IOException {
        this(ifd, List.of(), new DamageLog());
    }

    /** @param copies the same picture, smaller */
    TiffPage(Ifd ifd, List<Ifd> copies, DamageLog damage) throws IOException {
        this.ifd = ifd;
        this.copies = copies;
        this.damage = damage;
        coding = SampleCoding.of(ifd);
        if (ChunkGrid.sizeOf(ifd).area() == 0) {
            throw new IIOException("No size");
        }
        ImageInfo.Builder builder = describe();
        if (coding.isStreamed()) {
            if (ChunkGrid.of(ifd).isLost()) {
                throw new EOFException();
            }
            levels.add(new TiffLevel(ifd, damage));
        }
        if (isTiled(ifd)) {
            builder.tiled(true);
            for (Map.Entry<Size, Ifd> level : pyramid().entrySet()) {
                builder.level(level.getKey());
                levels.add(new TiffLevel(level.getValue(), damage));
            }
        }
        info = builder.build();
    }

    @Override
    public ImageInfo info(int page) {
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        return coding.isStreamed() ? levels.get(level).read(region) : RowCropper.read(this, 0, region);
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        if (coding.isStreamed()) {
            levels.get(0).scan(sink);
        } else {
            Rasters.scan(readWhole(), sink);
        }
    }

    @Override
    public Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        List<TiffPage> previews = new ArrayList<>();
        for (Ifd copy : copies) {
            DamageLog.optional(() -> Optional.of(new TiffPage(copy))).ifPresent(previews::add);
        }
        return PreviewChooser.smallest(previews, info.levels().get(0), atLeast);
    }

    @Override
    public Optional<String> warning() {
        return damage.warning();
    }

    private ImageInfo.Builder describe() throws IOException {
        int colours = coding.photometric() == SampleCoding.PALETTE ? 3 : coding.colours();
        byte[] profile = coding.keepsValues()
                ? IccProfiles.matching(ifd.bytes(Tag.ICC_PROFILE).orElse(null), colours)
                : null;
        SampleType type = coding.samples().type();
        Calibration scale = Scale.of(ifd);
        ImageInfo.Builder builder = ImageInfo.builder(TiffImage.FORMAT, ChunkGrid.sizeOf(ifd))
                .orientation(ifd.orientation())
                .profile(profile)
                .calibration(new Calibration(
                        scale.pixelWidth(),
                        scale.pixelHeight(),
                        scale.unit(),
                        coding.keepsValues() ? type.offset() : 0,
                        1,
                        ""));
        boolean partOfType =
                coding.bits() % 8 != 0 && 8 % coding.bits() != 0 && coding.photometric() != SampleCoding.PALETTE;
        if (partOfType) {
            builder.displayRange(new Range(0, ((1 << coding.bits()) - 1) * coding.widening()));
        } else if (profile != null && type.max() == 1) {
            builder.displayRange(new Range(0, 1));
        }
        StatedAppearance stated =
                StatedAppearance.ofTiff(ifd, ifd.file().first().text(Tag.DESCRIPTION));
        boolean ownValues = coding.keepsValues() && coding.photometric() != SampleCoding.PALETTE;
        return (ownValues ? stated : stated.shapeOnly()).addTo(builder);
    }

    private SortedMap<Size, Ifd> pyramid() throws IOException {
        SortedMap<Size, Ifd> pyramid =
                new TreeMap<>(Comparator.comparingLong(Size::area).reversed());
        for (Ifd copy : copies) {
            if (ChunkGrid.of(copy).isLost()) {
                damage.noteCutOff();
            } else if (isTiled(copy)) {
                pyramid.putIfAbsent(ChunkGrid.sizeOf(copy), copy);
            }
        }
        return pyramid;
    }

    private static boolean isTiled(Ifd ifd) throws IOException {
        return ifd.has(Tag.TILE_WIDTH)
                && SampleCoding.of(ifd).isStreamed()
                && ChunkGrid.of(ifd).chunk().area() <= MAX_TILE_AREA;
    }

    private BufferedImage readWhole() throws IOException {
        // The library opens old-style JPEG through ImageIO, which would spill it to a temporary file.
        ImageIO.setUseCache(false);
        try (OpenReader reader =
                OpenReader.open(new TIFFImageReaderSpi(), ifd.file().startingAt(ifd))) {
            // Where a tag is repeated or of an odd type, the library may come to another size.
            if (!DamageLog.required(reader::size).equals(info.levels().get(0))) {
                damage.noteCorrupt();
                throw damage.nothingReadable();
            }
            return reader.readAll(damage);
        }
    }
}
