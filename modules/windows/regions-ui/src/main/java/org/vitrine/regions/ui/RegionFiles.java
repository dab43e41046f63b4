package org.vitrine.regions.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.exchange.GeoJsonWriter;
import org.vitrine.regions.exchange.ImportFindings;
import org.vitrine.regions.exchange.MeasurementsCsv;
import org.vitrine.regions.exchange.RegionExportFile;
import org.vitrine.regions.exchange.RegionImport;
import org.vitrine.regions.exchange.RoiWriter;
import org.vitrine.regions.exchange.WebAnnotationFiles;
import org.vitrine.regions.measure.Measurer;
import org.vitrine.regions.ui.edit.RegionStore;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.ImageRotations;

/** Imports and exports for the image that was showing when the user asked, wherever the viewer goes meanwhile. */
@Messages({
    "RegionFiles.import=Import Regions",
    "RegionFiles.anyRegions=ImageJ ROIs, GeoJSON and Web Annotations",
    "RegionFiles.roiSet=ImageJ ROI Set",
    "RegionFiles.roi=ImageJ ROI",
    "RegionFiles.geoJson=QuPath GeoJSON",
    "RegionFiles.webAnnotations=Web Annotations",
    "RegionFiles.picture=Annotated Picture",
    "RegionFiles.measurements=Measurements",
    "# {0} - what",
    "RegionFiles.export=Export {0}",
    "# {0} - file",
    "RegionFiles.exported=Exported {0}",
    "# {0} - count",
    "RegionFiles.imported=Imported {0,choice,0#no regions|1#one region|1<{0} regions}"
})
record RegionFiles(RegionStore store, Entry image, int page, List<Annotation> regions) {
    private static final int PROGRESS_STEPS = 1000;

    private interface Export {
        /** @return how the result falls short, if it does */
        List<Problem> write(OutputStream out, ProgressHandle progress) throws IOException;
    }

    void importRegions() {
        Choosers.fileBeside(
                        image,
                        Bundle.RegionFiles_import(),
                        new FileNameExtensionFilter(Bundle.RegionFiles_anyRegions(), "zip", "roi", "geojson", "json"))
                .ifPresent(file -> BackgroundJob.start(Bundle.RegionFiles_import(), file.toString(), progress -> {
                    ImportFindings found =
                            new RegionImport(ImageProvider.getDefault(), image, page, regions).read(file);
                    if (!Thread.currentThread().isInterrupted()) {
                        EventQueue.invokeLater(() -> take(found));
                    }
                }));
    }

    void exportRoiSet() {
        exportWhole(Bundle.RegionFiles_roiSet(), "-RoiSet.zip", out -> RoiWriter.writeSet(regions, out));
    }

    void exportRoi(Annotation region) {
        exportWhole(Bundle.RegionFiles_roi(), ".roi", out -> RoiWriter.write(region, out));
    }

    void exportGeoJson() {
        exportWhole(Bundle.RegionFiles_geoJson(), ".geojson", out -> GeoJsonWriter.write(regions, out));
    }

    void exportWebAnnotations() {
        exportWhole(
                Bundle.RegionFiles_webAnnotations(),
                "-annotations.json",
                out -> WebAnnotationFiles.write(regions, image, out));
    }

    void exportPicture() {
        export(
                Bundle.RegionFiles_picture(),
                "-annotated.png",
                (out, progress) -> new AnnotatedPicture(ImageProvider.getDefault(), image)
                        .write(page, regions, ImageRotations.getDefault().read(image), out));
    }

    void exportMeasurements() {
        export(Bundle.RegionFiles_measurements(), "-measurements.csv", (out, progress) -> {
            progress.switchToDeterminate(PROGRESS_STEPS);
            new MeasurementsCsv(new Measurer(ImageProvider.getDefault(), image), image.displayName())
                    .write(regions, out, share -> progress.progress((int) (share * PROGRESS_STEPS)));
            return List.of();
        });
    }

    private void take(ImportFindings found) {
        if (!found.regions().isEmpty()) {
            store.add(Bundle.RegionFiles_import(), image, found.regions());
            RegionActions.shown().set(true);
            RegionActions.panel().set(true);
        }
        report(Bundle.RegionFiles_imported(found.regions().size()), found.losses());
    }

    private void exportWhole(String what, String suffix, RegionExportFile.Content content) {
        export(what, suffix, (out, progress) -> {
            content.writeTo(out);
            return List.of();
        });
    }

    private void export(String what, String suffix, Export export) {
        String title = Bundle.RegionFiles_export(what);
        Choosers.saveBeside(image, title, suffix)
                .ifPresent(chosen -> BackgroundJob.start(title, chosen.toString(), progress -> {
                    RegionExportFile file = new RegionExportFile(chosen, image);
                    if (!file.replaces() || Choosers.mayReplace(chosen, title)) {
                        List<Problem> shortfalls = new ArrayList<>();
                        file.write(out -> shortfalls.addAll(export.write(out, progress)));
                        report(Bundle.RegionFiles_exported(chosen), shortfalls);
                    }
                }));
    }

    private static void report(String outcome, List<Problem> shortfalls) {
        StatusDisplayer.getDefault().setStatusText(outcome);
        if (!shortfalls.isEmpty()) {
            Failures.show(shortfalls);
        }
    }
}
