package org.vitrine.metadata;

import com.drew.lang.KeyValuePair;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.Tag;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.gif.GifCommentDirectory;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.jpeg.JpegCommentDirectory;
import com.drew.metadata.png.PngDirectory;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.openide.util.NbBundle.Messages;
import org.vitrine.metadata.api.MetadataReader;

/** Sorts the library's directories into groups. Those that only describe the file's structure are left out. */
@Messages({"FieldGroups.comments=Comments", "FieldGroups.makerNotes=Maker Notes"})
final class FieldGroups {
    private static final Pattern STRUCTURE = Pattern.compile(
            "(?i)unknown|offsets?$|byte counts|pointer|padding|makernote$|jpeg ?tables|rows per strip|^application (notes|record)|coded character|gps version");

    private FieldGroups() {}

    static List<MetadataReader.Group> of(Metadata metadata) {
        FieldCollector gps = new FieldCollector();
        gps.put(
                Bundle.PhotoSummary_position(),
                GpsPosition.of(metadata).map(GpsPosition::text).orElse(null));
        Stream<Directory> makerNotes = StreamSupport.stream(
                        metadata.getDirectories().spliterator(), false)
                .filter(directory -> directory.getClass().getPackageName().endsWith(".makernotes"));
        return List.of(
                add(new FieldCollector(), TagLookup.exif(metadata)).toGroup("EXIF"),
                add(gps, metadata.getDirectoriesOfType(GpsDirectory.class).stream())
                        .toGroup("GPS"),
                add(new FieldCollector(), metadata.getDirectoriesOfType(IptcDirectory.class).stream())
                        .toGroup("IPTC"),
                XmpFields.of(metadata).toGroup("XMP"),
                comments(metadata).toGroup(Bundle.FieldGroups_comments()),
                add(new FieldCollector(), makerNotes).toGroup(Bundle.FieldGroups_makerNotes()));
    }

    private static FieldCollector add(FieldCollector fields, Stream<? extends Directory> directories) {
        directories.forEachOrdered(directory -> {
            for (Tag tag : directory.getTags()) {
                if (tag.hasTagName() && !isStructure(tag.getTagName())) {
                    fields.put(
                            tag.getTagName(),
                            TagLookup.describe(directory, tag.getTagType()).orElse(null));
                }
            }
        });
        return fields;
    }

    private static boolean isStructure(String name) {
        return STRUCTURE.matcher(name).find() && !name.startsWith("Time Zone");
    }

    private static FieldCollector comments(Metadata metadata) {
        FieldCollector fields = add(
                new FieldCollector(),
                Stream.concat(
                        metadata.getDirectoriesOfType(JpegCommentDirectory.class).stream(),
                        metadata.getDirectoriesOfType(GifCommentDirectory.class).stream()));
        for (PngDirectory png : metadata.getDirectoriesOfType(PngDirectory.class)) {
            if (png.getObject(PngDirectory.TAG_TEXTUAL_DATA) instanceof List<?> texts) {
                for (Object text : texts) {
                    if (text instanceof KeyValuePair pair && !pair.getKey().startsWith("Raw profile")) {
                        fields.put(pair.getKey(), pair.getValue().toString());
                    }
                }
            }
        }
        return fields;
    }
}
