package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** All that a listing gave. */
record Listed(List<Entry> entries, List<String> problems, List<String> notices) implements EntrySink {

    static Listed of(URI location) throws IOException {
        return of(Sources.resolve(location));
    }

    static Listed of(Entry folder) throws IOException {
        Listed listed = new Listed(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Listing.of(folder).otherFiles(true).stream(listed);
        return listed;
    }

    @Override
    public void accept(Entry entry) {
        entries.add(entry);
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem.message());
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    List<URI> locations() {
        return entries.stream().map(Entry::location).toList();
    }

    List<Entry.Kind> kinds() {
        return entries.stream().map(Entry::kind).toList();
    }

    Entry get(String name) {
        return entries.get(names().indexOf(name));
    }
}
