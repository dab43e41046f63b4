package org.vitrine.widgets;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;

/** All the installed {@link CellDecoration}s as one. */
public final class Decorations {
    private final List<CellDecoration> all = List.copyOf(Lookup.getDefault().lookupAll(CellDecoration.class));

    public void onChange(Runnable listener) {
        all.forEach(decoration -> decoration.onChange(listener));
    }

    /** @param picture where the entry's picture was painted */
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        all.forEach(decoration -> decoration.paint(g, entry, picture));
    }

    /** What they show on an entry, in words. */
    public List<String> describe(Entry entry) {
        return all.stream()
                .flatMap(decoration -> decoration.describe(entry).stream())
                .toList();
    }

    /** What a screen reader says for an entry, such as "Image: a.jpg, favourite". */
    @Messages({
        "# {0} - name",
        "Decorations.folder=Folder: {0}",
        "# {0} - name",
        "Decorations.image=Image: {0}",
        "# {0} - name",
        "Decorations.video=Video: {0}",
        "# {0} - name",
        "Decorations.file=File: {0}"
    })
    public String spokenName(Entry entry) {
        String name = switch (entry.kind()) {
            case FOLDER -> Bundle.Decorations_folder(entry.displayName());
            case IMAGE -> Bundle.Decorations_image(entry.displayName());
            case FILE ->
                entry.isVideo()
                        ? Bundle.Decorations_video(entry.displayName())
                        : Bundle.Decorations_file(entry.displayName());
        };
        return Stream.concat(Stream.of(name), describe(entry).stream()).collect(Collectors.joining(", "));
    }
}
