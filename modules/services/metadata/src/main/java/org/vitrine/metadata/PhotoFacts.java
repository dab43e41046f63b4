package org.vitrine.metadata;

import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.png.PngDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.containers.chunks.StatedSize;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Picks out of a photo's metadata what people find it by. */
final class PhotoFacts {
    private static final int LONGEST_CAPTIONS = 8000;

    private static final List<Integer> EXIF_CAPTIONS = List.of(
            ExifDirectoryBase.TAG_IMAGE_DESCRIPTION,
            ExifDirectoryBase.TAG_USER_COMMENT,
            ExifDirectoryBase.TAG_WIN_TITLE,
            ExifDirectoryBase.TAG_WIN_SUBJECT,
            ExifDirectoryBase.TAG_WIN_COMMENT,
            ExifDirectoryBase.TAG_WIN_KEYWORDS);

    private static final List<Tag> EXIF_MARKS = List.of(
            Tag.RATING,
            Tag.RATING_PERCENT,
            Tag.WINDOWS_TITLE,
            Tag.WINDOWS_COMMENT,
            Tag.WINDOWS_KEYWORDS,
            Tag.XMP,
            Tag.IPTC);

    /** What cameras and phones put into XMP themselves, none of which is a mark. */
    private static final Pattern CAMERAS_XMP =
            Pattern.compile("(exif|exifEX|aux|crd|xmpMM|xmpNote|GCamera|G?Container|hdrgm|drone-dji):"
                    + "|xmp:(\\w+Date|CreatorTool)=|xmp:Rating=0$|photoshop:DateCreated=");

    private static final List<Integer> IPTC_CAPTIONS = List.of(
            IptcDirectory.TAG_OBJECT_NAME,
            IptcDirectory.TAG_HEADLINE,
            IptcDirectory.TAG_CAPTION,
            IptcDirectory.TAG_KEYWORDS,
            IptcDirectory.TAG_SUB_LOCATION,
            IptcDirectory.TAG_CITY,
            IptcDirectory.TAG_PROVINCE_OR_STATE,
            IptcDirectory.TAG_COUNTRY_OR_PRIMARY_LOCATION_NAME);

    private static final Pattern XMP_CAPTION = Pattern.compile(
            "dc:(title|description|subject)(\\[\\d+])?|photoshop:(Headline|City|State|Country)|Iptc4xmpCore:Location");

    /** Where the makers put the lens's name before EXIF had a place for it. */
    private static final Set<String> MAKERS_LENS_FIELDS = Set.of("Lens Model", "Lens Type", "Lens");

    private static final Pattern LENS_NAME = Pattern.compile("(?!Unknown).*[1-9]\\d*(\\.\\d+)? ?mm.*");

    private static final Set<String> BOXED_TYPES = Set.of("image/heic", "image/heif", "image/avif");

    private PhotoFacts() {}

    static MetadataReader.Facts of(Entry image, boolean mayHaveSidecars) throws IOException {
        Metadata metadata = MetadataExtraction.read(image);
        Map<String, String> xmp = XmpFields.properties(metadata);
        TimeAndPlace own = TimeAndPlace.in(metadata);
        TimeAndPlace capture = mayHaveSidecars ? own.correctedBeside(image) : own;
        return new MetadataReader.Facts(
                capture.time().map(TimeTaken::clock),
                capture.time().flatMap(TimeTaken::offset),
                capture.position(),
                PhotoSummary.camera(metadata),
                lens(metadata, xmp),
                exposure(metadata),
                iso(metadata),
                size(metadata).or(() -> sizeInBoxes(image)),
                captions(metadata, xmp),
                mayHoldMarks(metadata, xmp, image));
    }

    /** Only of a sound JPEG does the library surely see all that the catalog would. */
    private static boolean mayHoldMarks(Metadata metadata, Map<String, String> xmp, Entry image) {
        return !image.contentType().equals(Optional.of("image/jpeg"))
                || !metadata.containsDirectoryOfType(JpegDirectory.class)
                || metadata.getDirectoriesOfType(XmpDirectory.class).stream().anyMatch(XmpDirectory::hasErrors)
                || !xmp.entrySet().stream()
                        .allMatch(property -> CAMERAS_XMP
                                .matcher(property.getKey() + "=" + property.getValue())
                                .lookingAt())
                || metadata.containsDirectoryOfType(IptcDirectory.class)
                || TagLookup.exif(metadata)
                        .anyMatch(exif -> exif.hasErrors()
                                || EXIF_MARKS.stream().anyMatch(mark -> exif.containsTag(mark.number())));
    }

    private static String lens(Metadata metadata, Map<String, String> xmp) {
        return TagLookup.exifText(metadata, ExifDirectoryBase.TAG_LENS_MODEL)
                .filter(name -> name.chars().anyMatch(Character::isLetterOrDigit))
                .or(() -> Optional.ofNullable(xmp.get("aux:Lens")))
                .or(() -> makersLens(metadata))
                .orElse("");
    }

    private static Optional<String> makersLens(Metadata metadata) {
        for (Directory directory : metadata.getDirectories()) {
            Optional<String> name = directory.getTags().stream()
                    .filter(tag -> MAKERS_LENS_FIELDS.contains(tag.getTagName()))
                    .flatMap(tag -> TagLookup.describe(directory, tag.getTagType()).stream())
                    .filter(LENS_NAME.asMatchPredicate())
                    .findFirst();
            if (name.isPresent()) {
                return name;
            }
        }
        return Optional.empty();
    }

    private static String exposure(Metadata metadata) {
        return Stream.of(
                        PhotoSummary.exposure(metadata),
                        TagLookup.exifText(metadata, ExifDirectoryBase.TAG_FNUMBER),
                        TagLookup.exifText(metadata, ExifDirectoryBase.TAG_FOCAL_LENGTH))
                .flatMap(Optional::stream)
                // A lens without contacts is recorded as zeros.
                .filter(text -> text.chars().anyMatch(digit -> digit >= '1' && digit <= '9'))
                .collect(Collectors.joining("  "));
    }

    /** Some cameras write several values, of which the first counts. */
    private static int iso(Metadata metadata) {
        return TagLookup.exifWith(metadata, ExifDirectoryBase.TAG_ISO_EQUIVALENT)
                .map(directory -> directory.getIntArray(ExifDirectoryBase.TAG_ISO_EQUIVALENT))
                .filter(values -> values.length > 0)
                .map(values -> values[0])
                .orElse(0);
    }

    /** EXIF's own figures go stale when a picture is edited, so only a JPEG's frame and a PNG's header count. */
    private static Optional<Size> size(Metadata metadata) {
        Orientation orientation = Orientation.ofExif(TagLookup.exifWith(metadata, ExifDirectoryBase.TAG_ORIENTATION)
                .map(directory -> directory.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                .orElse(1));
        return sizeIn(metadata, JpegDirectory.class, JpegDirectory.TAG_IMAGE_WIDTH, JpegDirectory.TAG_IMAGE_HEIGHT)
                .or(() -> sizeIn(
                        metadata, PngDirectory.class, PngDirectory.TAG_IMAGE_WIDTH, PngDirectory.TAG_IMAGE_HEIGHT))
                .map(orientation::apply);
    }

    /** For the formats of phones, whose decoders take up to 200 ms to say the same. */
    private static Optional<Size> sizeInBoxes(Entry image) {
        if (!BOXED_TYPES.contains(image.contentType().orElse(""))) {
            return Optional.empty();
        }
        try (Bytes bytes = image.openBytes()) {
            return StatedSize.ofPicture(bytes);
        } catch (IOException e) {
            Logger.getLogger(PhotoFacts.class.getName()).log(Level.FINE, "Its decoder may know its size", e);
            return Optional.empty();
        }
    }

    private static Optional<Size> sizeIn(
            Metadata metadata, Class<? extends Directory> kind, int widthTag, int heightTag) {
        return metadata.getDirectoriesOfType(kind).stream()
                .filter(directory -> directory.getParent() == null)
                .map(directory -> new Size(
                        Objects.requireNonNullElse(directory.getInteger(widthTag), 0),
                        Objects.requireNonNullElse(directory.getInteger(heightTag), 0)))
                .filter(size -> size.width() > 0 && size.height() > 0)
                .findFirst();
    }

    private static String captions(Metadata metadata, Map<String, String> xmp) {
        Set<String> texts = new LinkedHashSet<>();
        EXIF_CAPTIONS.forEach(tag -> TagLookup.exifText(metadata, tag).ifPresent(texts::add));
        for (IptcDirectory iptc : metadata.getDirectoriesOfType(IptcDirectory.class)) {
            IPTC_CAPTIONS.forEach(tag -> TagLookup.describe(iptc, tag).ifPresent(texts::add));
        }
        xmp.forEach((path, value) -> {
            if (XMP_CAPTION.matcher(path).matches()) {
                texts.add(value);
            }
        });
        String all = String.join("\n", texts);
        return all.substring(0, Math.min(all.length(), LONGEST_CAPTIONS));
    }
}
