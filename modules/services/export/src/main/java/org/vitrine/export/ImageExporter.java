package org.vitrine.export;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.Directories;

/** Writes the images, and goes on past those that fail. */
@ServiceProvider(service = Exporter.class)
public final class ImageExporter implements Exporter {

    @Override
    @Messages("ImageExporter.empty=there are no images to export")
    public Report export(List<Entry> items, Path out, ExportOptions options, Progress progress) throws IOException {
        ExportedImages selection = ExportedImages.of(items);
        List<Problem> failed = new ArrayList<>(selection.problems());
        List<Entry> images = selection.images();
        if (images.isEmpty()) {
            return new Report(
                    0,
                    failed.isEmpty() ? List.of(new Problem(out.toString(), Bundle.ImageExporter_empty())) : failed,
                    selection.notices());
        }
        List<String> notices = new ArrayList<>(selection.notices());
        Renditions renditions = new Renditions(ImageProvider.getDefault(), options, marksOf(images, notices));
        int written = 0;
        try (ExportOutput output = open(out.toAbsolutePath().normalize(), renditions)) {
            for (int i = 0; i < images.size(); i++) {
                Entry image = images.get(i);
                progress.writing(image, i, images.size());
                try {
                    output.add(image, renditions.of(image));
                    written++;
                } catch (ExportOutput.Broken e) {
                    throw e;
                } catch (IOException | InvalidPathException | OutOfMemoryError e) {
                    failed.add(Problem.of(image, e));
                }
                Cancellation.check();
            }
            if (written > 0) {
                output.publish();
            }
        }
        return new Report(written, failed, notices);
    }

    @Override
    @Messages("ImageExporter.readOnly=an export goes to a folder of this computer, or of a server that can be written")
    public Report export(List<Entry> items, URI out, ExportOptions options, Progress progress) throws IOException {
        if ("file".equals(out.getScheme()) && out.getRawFragment() == null) {
            return export(items, Path.of(out), options, progress);
        }
        ServerExport server = new ServerExport(
                Sources.writerFor(out).orElseThrow(() -> new IOException(Bundle.ImageExporter_readOnly())), progress);
        server.checkFree(out, options.form());
        try (StagingFolder staging =
                StagingFolder.inside(Directories.current().cache().resolve("shared"))) {
            Path written =
                    staging.folder().resolve(FileNames.safe(RemotePath.of(out).name()));
            Report report = export(items, written, options, progress);
            if (report.written() > 0) {
                server.upload(written, out);
            }
            return report;
        }
    }

    @Messages({"# {0} - the cause", "ImageExporter.noMarks=Marks cannot be read, so no image is rotated: {0}"})
    private static Map<URI, Marks> marksOf(List<Entry> images, List<String> notices) throws InterruptedIOException {
        try {
            return Catalog.getDefault().read(images);
        } catch (IOException e) {
            Cancellation.check();
            notices.add(
                    Bundle.ImageExporter_noMarks(Problem.of(images.get(0), e).cause()));
            return Map.of();
        }
    }

    private static ExportOutput open(Path out, Renditions renditions) throws IOException {
        return switch (renditions.options().form()) {
            case FOLDER -> new FolderOutput(out);
            case ZIP -> new ZipOutput(out);
            case GALLERY -> new GalleryOutput(out, renditions);
        };
    }
}
