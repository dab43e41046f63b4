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
    "Summary.name=Camera",
    "Summary.camera=Camera",
    "Summary.lens=Lens",
    "Summary.taken=Taken",
    "Summary.exposure=Exposure",
    "Summary.aperture=Aperture",
    "Summary.iso=ISO",
    "Summary.focalLength=Focal Length",
    "Summary.flash=Flash",
    "Summary.position=Position"
})
final class Summary {
    private Summary() {}

    static MetadataReader.Group of(Metadata metadata) {
        Fields fields = new Fields();
        BiConsumer<String, Integer> copy =
                (name, tag) -> fields.put(name, Tags.exifText(metadata, tag).orElse(null));
        fields.put(Bundle.Summary_camera(), camera(metadata));
        copy.accept(Bundle.Summary_lens(), ExifDirectoryBase.TAG_LENS_MODEL);
        fields.put(
                Bundle.Summary_taken(),
                TimeTaken.of(metadata).map(TimeTaken::text).orElse(null));
        fields.put(Bundle.Summary_exposure(), exposure(metadata).orElse(null));
        copy.accept(Bundle.Summary_aperture(), ExifDirectoryBase.TAG_FNUMBER);
        copy.accept(Bundle.Summary_iso(), ExifDirectoryBase.TAG_ISO_EQUIVALENT);
        copy.accept(Bundle.Summary_focalLength(), ExifDirectoryBase.TAG_FOCAL_LENGTH);
        copy.accept(Bundle.Summary_flash(), ExifDirectoryBase.TAG_FLASH);
        fields.put(Bundle.Summary_position(), Position.of(metadata).orElse(null));
        return fields.toGroup(Bundle.Summary_name());
    }

    /** Many models repeat the first word of their make. */
    private static String camera(Metadata metadata) {
        String make = Tags.exifText(metadata, ExifDirectoryBase.TAG_MAKE).orElse("");
        String model = Tags.exifText(metadata, ExifDirectoryBase.TAG_MODEL).orElse("");
        String brand = make.split(" ")[0];
        return model.regionMatches(true, 0, brand, 0, brand.length()) ? model : make + " " + model;
    }

    /** Phones store fractions such as 8333/1000000. */
    private static Optional<String> exposure(Metadata metadata) {
        return Tags.exifWith(metadata, ExifDirectoryBase.TAG_EXPOSURE_TIME)
                .map(directory -> directory.getDoubleObject(ExifDirectoryBase.TAG_EXPOSURE_TIME))
                .filter(seconds -> seconds > 0 && Double.isFinite(seconds))
                .map(seconds -> seconds < 0.3
                        ? "1/" + Math.round(1 / seconds) + " s"
                        : new DecimalFormat("0.# s").format(seconds));
    }
}
