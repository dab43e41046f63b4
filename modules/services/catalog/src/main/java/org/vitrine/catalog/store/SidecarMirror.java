package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.xmp.SidecarWriter;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.source.api.Problem;

/**
 * Copies stored marks to sidecars. Each is written inside a transaction, so that no process takes our own writing for
 * another program's change. The marks are safe before this starts, so a failure is only a warning.
 */
record SidecarMirror(CatalogStore store, XmpReader xmp) {
    private static final int BATCH = 25;

    void mirror(List<FileObservation> edited) {
        List<FileObservation> files = edited.stream()
                .filter(one ->
                        !one.image().isRemote() && LocationKeys.isLocal(one.key()) && !LocationKeys.isInner(one.key()))
                .toList();
        SidecarWriter writer = new SidecarWriter();
        List<Problem> problems = new ArrayList<>();
        try {
            for (int start = 0; start < files.size(); start += BATCH) {
                List<FileObservation> batch = files.subList(start, Math.min(files.size(), start + BATCH));
                store.update(rows -> {
                    for (FileObservation file : batch) {
                        mirror(file, rows, writer).ifPresent(problems::add);
                    }
                });
            }
        } catch (IOException e) {
            problems.add(problem(files.get(0), e));
        }
        store.listeners().warnOfAll(problems);
    }

    private Optional<Problem> mirror(FileObservation file, ImageTable rows, SidecarWriter writer) throws SQLException {
        ImageRow row = rows.at(file.key()).orElse(null);
        if (row == null) {
            return Optional.empty();
        }
        try {
            XmpReading before = read(file);
            ImageRow merged = rows.put(row.xmp().merge(row, before));
            writer.write(file.image(), URI.create(file.key()), before.marks(), merged.marks());
            rows.put(merged.withMarks(merged.marks(), XmpState.of(read(file))));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(problem(file, e));
        }
    }

    private XmpReading read(FileObservation file) throws IOException {
        // The writer reports a sidecar that cannot be read.
        return xmp.readIfChanged(file.image(), URI.create(file.key()), "", unreadable -> {})
                .orElseThrow();
    }

    @Messages({
        "# {0} - the cause",
        "SidecarMirror.failed=its marks are in the catalog, but its sidecar was not written: {0}"
    })
    private static Problem problem(FileObservation file, IOException failure) {
        Problem problem = Problem.of(file.image(), failure);
        return new Problem(problem.input(), Bundle.SidecarMirror_failed(problem.cause()));
    }
}
