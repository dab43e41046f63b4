package org.vitrine.fuzz;

import ij.ImagePlus;
import ij.gui.NewImage;
import ij.io.FileSaver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.chunks.HeifItems;
import org.vitrine.containers.embedded.EmbeddedMetadata;
import org.vitrine.containers.embedded.MotionPhoto;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.decoder.builtin.ImageIoDecoder;
import org.vitrine.decoder.builtin.raw.RawDecoder;
import org.vitrine.decoder.imagej.ImageJDecoder;
import org.vitrine.export.formats.ExifCopy;
import org.vitrine.fuzz.FuzzTarget.Fixture;
import org.vitrine.processes.InstalledPrograms;

/** The parsers that we wrote, each with a fixture for every coding that takes a path of its own. */
public enum FuzzedFormat {
    TIFF("""
            lzw.tif      scene -depth 8 -compress LZW -define tiff:rows-per-strip=8 $f
            big.tif      scene -compress Zip -define tiff:tile-geometry=16x16 -define tiff:endian=msb TIFF64:$f
            planar.tif   flat -compress RLE -interlace Plane -define tiff:rows-per-strip=7 $f
            jpeg.tif     flat -compress JPEG -define tiff:rows-per-strip=16 $f
            palette.tif  flat -colors 11 -type Palette -compress None $f
            float.tif    flat -colorspace Gray -depth 32 -define quantum:format=floating-point -compress Zip $f
            pages.tif    flat -colorspace CMYK '(' +clone -colorspace Lab ')' -compress LZW $f
            pyramid.tif  flat a.png; vips copy a.png $f[tile,tile-width=16,tile-height=16,pyramid,subifd,compression=jpeg]"""),
    TIFF_FAX("""
            fax.tif      flat -threshold 50% -type Bilevel -compress Group4 $f
            group3.tif   flat -threshold 50% -type Bilevel -compress Fax $f"""),
    PNG("""
            rgba.png     scene -depth 8 $f
            adam7.png    scene -interlace PNG $f
            stored.png   flat -resize 9x5 -define png:compression-level=0 PNG24:$f
            grey.png     flat -colorspace Gray -depth 2 -interlace PNG $f
            palette.png  scene -colors 12 PNG8:$f
            keyed.png    flat -colors 4 -fill red -draw 'point 1,1' -transparent red -define png:color-type=2 $f
            profile.png  flat a.png; vips copy a.png $f[profile=srgb]"""),
    APNG("""
            frames.apng  frames a.gif; ffmpeg -v error -y -i a.gif $f
            indexed.apng frames a.gif; ffmpeg -v error -y -i a.gif -pix_fmt gray $f"""),
    EMBEDDED_METADATA("""
            items.heic   flat a.png; vips copy a.png $f; exiftool -Make=A -GPSLatitude=3 -xmp:Rating=2 $f
            tags.jpg     flat $f; exiftool -n -ColorSpace=65535 -InteropIndex=R03 -iptc:Keywords=a -MicroVideoOffset=9 $f
            tags.psd     flat -resize 9x5 $f; exiftool -Make=A -xmp:Rating=2 $f
            tags.png     flat -resize 9x5 -density 20x10 $f; exiftool -exif:Make=A -xmp:Rating=2 $f"""),
    JPEG("""
            exif.jpg     flat $f; flat -resize 5x3 small.jpg; exiftool -n -Orientation=6 '-ThumbnailImage<=small.jpg' $f
            scans.jpg    flat -interlace JPEG $f
            cmyk.jpg     flat -colorspace CMYK $f
            profile.jpg  flat a.png; vips copy a.png $f[profile=srgb,strip]"""),
    JPEG_BLOCK_MEANS("""
            420.jpg      flat -sampling-factor 2x2 $f
            422.jpg      flat -sampling-factor 2x1 -define jpeg:optimize-coding=false $f
            444.jpg      flat -sampling-factor 1x1 -quality 100 $f
            grey.jpg     flat -colorspace Gray $f
            restart.jpg  flat a.png; vips copy a.png $f[restart-interval=2,strip]"""),
    PSD("""
            rle.psd      flat -compress RLE $f
            alpha.psd    scene -depth 8 -compress RLE $f
            deep.psd     scene -resize 9x5 -compress None $f
            cmyk.psd     flat -resize 9x5 -colorspace CMYK $f
            indexed.psd  flat -colors 9 -type Palette $f
            grey.psb     flat -colorspace Gray -compress RLE $f"""),
    PNM("""
            plain.pbm    flat -threshold 50% -compress None $f
            packed.pbm   flat -threshold 50% $f
            shallow.pgm  flat -depth 4 $f
            plain.ppm    scene -alpha off -resize 9x5 -compress None $f
            alpha.pam    scene -depth 12 -resize 9x5 $f
            float.pfm    flat -resize 9x5 $f"""),
    GIF("""
            still.gif    scene -colors 16 -interlace GIF $f
            frames.gif   frames $f"""),
    WEBP("""
            lossy.webp   flat $f
            alpha.webp   scene -depth 8 $f
            exact.webp   scene -depth 8 -define webp:lossless=true $f
            frames.webp  frames a.gif; vips copy a.gif[n=-1] $f[lossless,strip]
            film.webp    frames a.gif; vips copy a.gif[n=-1] $f[strip]"""),
    DICOM("frame.jpg flat $f"),
    FITS("""
            cube.fits    flat $f
            deep.fits    flat -colorspace Gray -depth 16 $f
            units.fits   flat -colorspace Gray -depth 32 -define quantum:format=floating-point a.fits; (cat a.fits; LC_ALL=C sed "1s/^SIMPLE  =.\\{21\\}/XTENSION= 'IMAGE   '          /" a.fits) >$f"""),
    IMAGEJ_TIFF(""),
    RAW("preview.jpg flat $f"),
    ZIP("""
            stored.zip   mkdir -p in/é; seq 40 >in/a; seq 99 >in/é/b; touch -t 200101010000 in in/* in/é/b; zip -X0 $f in in/a in/é/b
            zip64.zip    zip -X -fz $f in/a in/é/b
            streamed.zip zip -X - in/a in/é/b | cat >$f
            wide.zip     7z a -mm=Deflate64 $f in/é/b
            bzip2.zip    seq 500 >in/c; touch -t 200101010000 in/c; 7z a -mm=BZip2 $f in/c""");

    /** One entry by 7-Zip in AES and one by Info-ZIP in ZipCrypto. Both tools would salt a new file at random. */
    private static final String ENCRYPTED_ZIP = """
            UEsDBDMAAQBjAA5JlF0AAAAATQAAAFEAAAAFAAsAYS50eHQBmQcAAgBBRQMIAE1xTU/od5mMlYpPj9kDLPjEZScZ2hFbFPZgLdeI
            dOfBn7FmS485RrIol6vi7HMpb3x33hSG1Ci0XtQIUqyTRsdlFwQsdianzDPvGLzrUEsDBBQACQAIAA1JlF11Z55ePAAAAFEAAAAF
            AAAAYi50eHSyq0lykpS16TfbENjZRuVIZyRU3vTImrX2DkiKaf6e76QqF+b2+u5hyezYtkB1gkiZwEFL/kf1Car3KiFQSwcIdWee
            XjwAAABRAAAAUEsBAj8DMwABAGMADkmUXQAAAABNAAAAUQAAAAUALwAAAAAAAAAggKSBAAAAAGEudHh0CgAgAAAAAAABABgA5AdU
            rGGQ3QEAAAAAAAAAAAAAAAAAAAAAAZkHAAIAQUUDCABQSwECHgMUAAkACAANSZRddWeeXjwAAABRAAAABQAAAAAAAAABAAAApIF7
            AAAAYi50eHRQSwUGAAAAAAIAAgCVAAAA6gAAAAAA
            """;

    private final String recipes;

    FuzzedFormat(String recipes) {
        this.recipes = recipes;
    }

    FuzzTarget target(ToolFixtures tools) throws IOException, InterruptedException {
        List<Fixture> made = new ArrayList<>(tools.make(recipes));
        ImageReading imageJ = new ImageReading(new ImageJDecoder(), 0);
        ImageReading streaming = new ImageReading(new ImageIoDecoder(), 0);
        return switch (this) {
            case TIFF, PSD, PNM, JPEG -> new FuzzTarget(name(), streaming, made);
            case TIFF_FAX -> new FuzzTarget(name(), new ImageReading(new ImageIoDecoder(), 1), made);
            case PNG -> new FuzzTarget(name(), streaming, made, ChecksumRepairs::png);
            case APNG -> new FuzzTarget(name(), new ImageReading(new ImageIoDecoder(), 64), made, ChecksumRepairs::png);
            case EMBEDDED_METADATA -> new FuzzTarget(name(), (name, file) -> readMetadata(file), made);
            case GIF, WEBP -> new FuzzTarget(name(), new ImageReading(new ImageIoDecoder(), 64), made);
            case JPEG_BLOCK_MEANS -> new FuzzTarget(name(), (name, file) -> ImageReading.readBlockMeans(file), made);
            case DICOM ->
                new FuzzTarget(name(), imageJ, DicomFixtures.all(made.get(0).content()));
            case FITS -> new FuzzTarget(name(), imageJ, made);
            case IMAGEJ_TIFF -> new FuzzTarget(name(), imageJ, imageJStacks());
            case RAW ->
                new FuzzTarget(
                        name(),
                        new ImageReading(new RawDecoder(new InstalledPrograms(List.of())), 0),
                        RawFixtures.all(made.get(0).content()));
            case ZIP -> {
                made.add(new Fixture("encrypted.zip", Base64.getMimeDecoder().decode(ENCRYPTED_ZIP)));
                yield new FuzzTarget(name(), new ArchiveReading(), made, ChecksumRepairs::zip);
            }
        };
    }

    private static void readMetadata(MeteredFile file) throws IOException {
        EmbeddedMetadata found = EmbeddedMetadata.in(file);
        ExifCopy.of(found);
        MotionPhoto.clipIn(file, true);
        new HeifItems(file).referencesWithManyTargets(Set.of("cdsc"));
        StatedAppearance.ofHeif(file);
        StatedAppearance.ofPng(file);
        StatedAppearance.ofJpeg(JpegSegments.header(file));
        if (found.exif().isEmpty()) {
            throw new IOException("no EXIF");
        }
    }

    private static List<Fixture> imageJStacks() {
        return IntStream.of(8, 16, 24, 32)
                .mapToObj(bits -> {
                    ImagePlus stack = NewImage.createImage("", 9, 5, 3, bits, NewImage.FILL_RAMP);
                    stack.getCalibration().setUnit("um");
                    return new Fixture("stack" + bits + ".tif", new FileSaver(stack).serialize());
                })
                .toList();
    }
}
