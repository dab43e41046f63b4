package org.vitrine.explorer.model;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;

/** Names a gallery by the title that its file states. */
public final class GalleryTitles {
    private GalleryTitles() {}

    /** Blocks. A title by which its parent lists it stays. One on a server has its own only once it has been listed. */
    public static Entry titled(Entry folder) throws InterruptedIOException {
        Optional<Attribute<?>> title = Attributes.byId("title");
        if (title.isEmpty()
                || !folder.isFolder()
                || !folder.hasContent()
                || !folder.displayName().equals(folder.name())) {
            return folder;
        }
        String text = title.get().text(Attributes.load(folder, List.of(title.get())));
        return text.isEmpty() ? folder : folder.toBuilder().displayName(text).build();
    }
}
