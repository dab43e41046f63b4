package org.vitrine.metadata;

import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import java.text.DecimalFormat;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.metadata.api.MetadataReader;

/** The few facts that a photographer looks for first. */
@Messages({
    "PhotoSummary.name=Camera",
    "PhotoSummary.camera=Camera",
    "PhotoSummary.lens=Lens",
    "PhotoSummary.taken=Taken",
    "PhotoSummary.exposure=Exposure",
    "PhotoSummary.aperture=Aperture",
    "PhotoSummary.iso=ISO",
    "PhotoSummary.focalLength=Focal Length",
    "PhotoSummary.flash=Flash",
    "PhotoSummary.position=Position"
})
final class PhotoSummary {
    private PhotoSummary() {}

    static MetadataReader.Group of(Metadata metadata, TimeAndPlace capture) {
        FieldCollector fields = new FieldCollector();
        BiConsumer<String, Integer> copy = (name, tag) ->
                fields.put(name, TagLookup.exifText(metadata, tag).orElse(null));
        fields.put(Bundle.PhotoSummary_camera(), camera(metadata));
        copy.accept(Bundle.PhotoSummary_lens(), ExifDirectoryBase.TAG_LENS_MODEL);
        fields.put(
                Bundle.PhotoSummary_taken(), capture.time().map(TimeTaken::text).orElse(null));
        fields.put(Bundle.PhotoSummary_exposure(), exposure(metadata).orElse(null));
        copy.accept(Bundle.PhotoSummary_aperture(), ExifDirectoryBase.TAG_FNUMBER);
        copy.accept(Bundle.PhotoSummary_iso(), ExifDirectoryBase.TAG_ISO_EQUIVALENT);
        copy.accept(Bundle.PhotoSummary_focalLength(), ExifDirectoryBase.TAG_FOCAL_LENGTH);
        copy.accept(Bundle.PhotoSummary_flash(), ExifDirectoryBase.TAG_FLASH);
        fields.put(
                Bundle.PhotoSummary_position(),
                capture.position().map(GpsPosition::text).orElse(null));
        return fields.toGroup(Bundle.PhotoSummary_name());
    }

    static String camera(Metadata metadata) {
        return camera(
                        TagLookup.exifText(metadata, ExifDirectoryBase.TAG_MAKE).orElse(""),
                        TagLookup.exifText(metadata, ExifDirectoryBase.TAG_MODEL)
                                .orElse(""))
                .strip();
    }

    /** Many models repeat the first word of their make. */
    static String camera(String make, String model) {
        String brand = make.split(" ")[0];
        return model.regionMatches(true, 0, brand, 0, brand.length()) ? model : make + " " + model;
    }

    /** Phones store fractions such as 8333/1000000. */
    static Optional<String> exposure(Metadata metadata) {
        return TagLookup.exifWith(metadata, ExifDirectoryBase.TAG_EXPOSURE_TIME)
                .map(directory -> directory.getDoubleObject(ExifDirectoryBase.TAG_EXPOSURE_TIME))
                .filter(seconds -> seconds > 0 && Double.isFinite(seconds))
                .map(seconds -> seconds < 0.3
                        ? "1/" + Math.round(1 / seconds) + " s"
                        : new DecimalFormat("0.# s").format(seconds));
    }
}
