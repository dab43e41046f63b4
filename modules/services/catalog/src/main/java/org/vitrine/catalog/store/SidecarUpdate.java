package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.xmp.SidecarDraft;
import org.vitrine.catalog.xmp.SidecarWriter;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/**
 * Brings one sidecar up to date, in four steps that take turns between the files and the catalog. The row says what is
 * about to be written before it is, so no process takes it for another program's change, even if this one dies.
 */
final class SidecarUpdate {
    private final ImageRow known;
    private final XmpReader xmp;
    private Marks wanted;
    private @Nullable Entry image;
    private @Nullable XmpReading before;
    private @Nullable XmpReading after;
    private Optional<SidecarDraft> draft = Optional.empty();
    private Optional<Problem> problem = Optional.empty();
    private boolean overtaken;

    SidecarUpdate(ImageRow known, XmpReader xmp) {
        this.known = known;
        this.xmp = xmp;
        wanted = known.marks();
    }

    long rowId() {
        return known.id();
    }

    Optional<Problem> problem() {
        return problem;
    }

    /** Whether the files changed meanwhile, so that it must start anew. */
    boolean isOvertaken() {
        return overtaken;
    }

    /** Returns false if the file has gone or changed since the row saw it. Its sidecar is then owed until it is seen. */
    boolean prepare(SidecarWriter writer) throws IOException {
        URI location = URI.create(known.location());
        try {
            if (!Files.exists(Path.of(location))) {
                return false;
            }
            Entry file = Sources.resolve(location);
            if (!file.version().orElse("").equals(known.trace().version())) {
                return false;
            }
            image = file;
            XmpReading reading = read(file);
            before = reading;
            wanted = known.xmp().merge(known, reading).marks();
            draft = writer.draft(file, reading, wanted);
        } catch (IOException e) {
            fail(e);
        }
        return true;
    }

    void announce(ImageTable rows) throws SQLException {
        Optional<ImageRow> found = current(rows);
        overtaken = found.isEmpty();
        if (found.isPresent() && before != null) {
            ImageRow row = found.get();
            String stamp = row.xmp().stamp();
            overtaken = !stamp.equals(known.xmp().stamp()) && !stamp.equals(before.stamp());
            if (!overtaken) {
                ImageRow merged = row.xmp().merge(row, before);
                XmpState writing = merged.xmp()
                        .whileWriting(draft.map(SidecarDraft::layers).orElse(Map.of()));
                rows.put(merged.withMarks(merged.marks(), writing));
            }
        }
    }

    void publish() throws IOException {
        if (!overtaken && draft.isPresent() && image != null) {
            try {
                overtaken = !draft.get().publish();
                after = read(image);
            } catch (IOException e) {
                fail(e);
            }
        }
    }

    /** A failure is told once, and not tried again until the next edit. */
    void settle(ImageTable rows) throws SQLException {
        ImageRow row = current(rows).orElse(null);
        if (row == null || overtaken) {
            return;
        }
        boolean editedSince = !row.marks().equals(wanted);
        if (before != null && after != null && row.xmp().stamp().equals(before.stamp())) {
            row = row.xmp().merge(row, after);
        }
        XmpState state = after != null ? row.xmp().whileWriting(Map.of()) : row.xmp();
        rows.put(row.withMarks(row.marks(), state.withSidecarOwed(state.sidecarOwed() && editedSince)));
    }

    private Optional<ImageRow> current(ImageTable rows) throws SQLException {
        return rows.at(known.location()).filter(row -> row.id() == known.id());
    }

    private XmpReading read(Entry file) throws IOException {
        // The writer reports a sidecar that cannot be read.
        return xmp.readIfChanged(file, file.location(), "", unreadable -> {}).orElseThrow();
    }

    private void fail(IOException failure) throws IOException {
        Cancellation.check();
        problem = Optional.of(problemAt(known.location(), failure));
    }

    @Messages({
        "# {0} - the cause",
        "SidecarUpdate.failed=its marks are in the catalog, but its sidecar was not written: {0}"
    })
    static Problem problemAt(String location, IOException failure) {
        Problem problem = Problem.of(Locations.display(URI.create(location)), failure);
        return new Problem(problem.input(), Bundle.SidecarUpdate_failed(problem.cause()));
    }
}
