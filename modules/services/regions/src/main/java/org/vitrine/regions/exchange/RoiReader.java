package org.vitrine.regions.exchange;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RoiConversion;
import org.vitrine.source.api.Problem;

/** Reads ImageJ's .roi files and the zips of them that its ROI Manager saves. */
@Messages({
    "RoiReader.notRoi=it is not an ImageJ ROI",
    "RoiReader.damaged=it is damaged or not an ImageJ ROI",
    "RoiReader.noRois=it is a zip without ImageJ ROIs",
    "# {0} - cause",
    "RoiReader.badZip=it is a damaged zip ({0})"
})
record RoiReader(ImportFindings findings, int anyPage) {
    /** What a zip's names are in, unless it says that they are UTF-8. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM437");

    void readSet(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ZIP_NAMES)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !isFinderData(entry))
                    .toList();
            if (entries.stream().noneMatch(RoiReader::isRoi)) {
                throw new IOException(Bundle.RoiReader_noRois());
            }
            int allowance = RegionImport.MAX_BYTES;
            for (ZipEntry entry : entries) {
                if (!isRoi(entry)) {
                    findings.lose(entry.getName(), Bundle.RoiReader_notRoi());
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(allowance + 1);
                    allowance -= bytes.length;
                    if (allowance < 0) {
                        throw new IOException(Bundle.RegionImport_tooLarge(RegionImport.MAX_BYTES >> 20));
                    }
                    read(bytes, entry.getName());
                } catch (ZipException | EOFException damaged) {
                    findings.lose(entry.getName(), Bundle.RoiReader_damaged());
                }
            }
        } catch (ZipException e) {
            throw new IOException(Bundle.RoiReader_badZip(Problem.of("", e).cause()), e);
        }
    }

    void read(byte[] bytes, String fileName) throws IOException {
        for (Annotation region : decode(bytes, fileName)) {
            findings.add(region);
        }
    }

    private List<Annotation> decode(byte[] bytes, String fileName) {
        String stem = fileName.replaceAll("(?is)^.*/|\\.roi$", "");
        try {
            Roi roi = new RoiDecoder(bytes, RoiWriter.isPlaceholder(stem) ? "" : stem).getRoi();
            if (roi == null) {
                throw new IOException();
            }
            String note = Objects.requireNonNullElse(roi.getProperty(RoiWriter.NOTE), "");
            return RoiConversion.toRegions(roi, anyPage, loss -> findings.lose(fileName, loss)).stream()
                    .map(region -> RegionEdits.withNote(region, note))
                    .toList();
        } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
            // ImageJ's decoder trusts the counts and offsets in the file.
            findings.lose(fileName, Bundle.RoiReader_damaged());
            return List.of();
        }
    }

    private static boolean isRoi(ZipEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT).endsWith(".roi");
    }

    private static boolean isFinderData(ZipEntry entry) {
        return entry.getName().startsWith("__MACOSX/") || entry.getName().endsWith(".DS_Store");
    }
}
