package org.vitrine.regions.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.source.api.Problem;

/** What a file held: the regions, and all that could not become one. */
public final class ImportFindings {
    static final int MAX_REGIONS = 20_000;

    private final List<Annotation> regions = new ArrayList<>();
    private final List<Problem> losses = new ArrayList<>();

    public List<Annotation> regions() {
        return List.copyOf(regions);
    }

    public List<Problem> losses() {
        return List.copyOf(losses);
    }

    @Messages({"# {0} - the limit", "ImportFindings.tooMany=it has more than the limit of {0} regions"})
    void add(Annotation region) throws IOException {
        if (regions.size() == MAX_REGIONS) {
            throw new IOException(Bundle.ImportFindings_tooMany(MAX_REGIONS));
        }
        regions.add(region);
    }

    void lose(String what, String why) {
        losses.add(new Problem(what, why));
    }
}
