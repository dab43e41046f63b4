package org.vitrine.export;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;

/** Finds the images, and goes on past those that fail. */
@ServiceProvider(service = Exporter.class)
public final class ImageExporter implements Exporter {

    @Override
    @Messages("ImageExporter.empty=there are no images to export")
    public Report export(List<Entry> items, Path out, ExportOptions options, Progress progress) throws IOException {
        List<Problem> failed = new ArrayList<>();
        List<Entry> images = imagesOf(items, failed);
        if (images.isEmpty()) {
            return new Report(
                    0, failed.isEmpty() ? List.of(new Problem(out.toString(), Bundle.ImageExporter_empty())) : failed);
        }
        Renditions renditions = new Renditions(ImageProvider.getDefault(), options);
        int written = 0;
        try (Output output = open(out.toAbsolutePath().normalize(), renditions)) {
            for (int i = 0; i < images.size(); i++) {
                Entry image = images.get(i);
                progress.writing(image, i, images.size());
                try {
                    output.add(image, renditions.of(image));
                    written++;
                } catch (Output.Broken e) {
                    throw e;
                } catch (IOException | InvalidPathException | OutOfMemoryError e) {
                    failed.add(Problem.of(image, e));
                }
                checkInterrupt();
            }
            if (written > 0) {
                output.publish();
            }
        }
        return new Report(written, failed);
    }

    private static Output open(Path out, Renditions renditions) throws IOException {
        return switch (renditions.options().form()) {
            case FOLDER -> new FolderOutput(out);
            case ZIP -> new ZipOutput(out);
            case GALLERY -> new GalleryOutput(out, renditions);
        };
    }

    @Messages("ImageExporter.notImage=it is not an image")
    private static List<Entry> imagesOf(List<Entry> items, List<Problem> failed) throws InterruptedIOException {
        Map<URI, Entry> images = new LinkedHashMap<>();
        EntrySink sink = new EntrySink() {
            @Override
            public void accept(Entry entry) {
                if (entry.kind() == Entry.Kind.IMAGE) {
                    images.putIfAbsent(entry.location(), entry);
                }
            }

            @Override
            public void problem(Problem problem) {
                failed.add(problem);
            }
        };
        for (Entry item : items) {
            try {
                switch (item.kind()) {
                    case IMAGE -> sink.accept(item);
                    case FOLDER -> Listing.of(item).recursive(true).sorted(Order.defaultFor(item)).stream(sink);
                    case FILE -> throw new IOException(Bundle.ImageExporter_notImage());
                }
            } catch (IOException e) {
                failed.add(Problem.of(item, e));
            }
            checkInterrupt();
        }
        return List.copyOf(images.values());
    }

    @Messages("ImageExporter.cancelled=cancelled")
    private static void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.ImageExporter_cancelled());
        }
    }
}
