package org.vitrine.regions.exchange;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.shape.RoiConversion;

/** Writes ImageJ's .roi files and RoiSet.zip. */
public final class RoiWriter {
    /** The Roi property that holds a region's note. */
    static final String NOTE = "note";

    private static final String PLACEHOLDER = "region-";
    private static final int LONGEST_NAME = 60;

    private RoiWriter() {}

    public static void write(Annotation region, OutputStream out) throws IOException {
        Roi roi = RoiConversion.of(region);
        if (!region.note().isEmpty()) {
            roi.setProperty(NOTE, escaped(region.note()));
        }
        new RoiEncoder(out).write(roi);
    }

    public static void writeSet(List<Annotation> regions, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            Set<String> taken = new HashSet<>();
            for (int index = 0; index < regions.size(); index++) {
                String stem = stemOf(regions.get(index), index);
                String name = stem;
                for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                    name = stem + "-" + copy;
                }
                zip.putNextEntry(new ZipEntry(name + ".roi"));
                write(regions.get(index), zip);
            }
        }
    }

    /** Whether a file's name was made up for a region that has none. */
    static boolean isPlaceholder(String stem) {
        return stem.matches(PLACEHOLDER + "\\d+");
    }

    private static String stemOf(Annotation region, int index) {
        return region.name().isBlank()
                ? PLACEHOLDER + (index + 1)
                : region.name()
                        .replaceAll("[/\\\\:*?\"<>|\\p{Cc}\\p{Cs}]", "_")
                        .replaceFirst("(?s)^(.{" + LONGEST_NAME + "}).+", "$1");
    }

    /** ImageJ reads properties with {@link java.util.Properties#load}, but writes them without its escapes. */
    private static String escaped(String text) {
        return text.chars()
                .mapToObj(unit -> unit > ' ' && unit <= '~' && unit != '\\'
                        ? Character.toString(unit)
                        : String.format("\\u%04x", unit))
                .collect(Collectors.joining());
    }
}
