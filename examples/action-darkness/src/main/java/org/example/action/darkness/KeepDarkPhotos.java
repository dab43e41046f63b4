package org.example.action.darkness;

import java.io.IOException;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.marks.api.MarkEditor;

/** A guard holds in commands too, although this plugin has a menu item. */
@ServiceProvider(service = FileGuard.class)
public final class KeepDarkPhotos implements FileGuard {
    @Override
    public Optional<String> refusal(FileAction action) throws IOException {
        boolean dark = action.isRemoval()
                && action.item().isMedia()
                && MarkEditor.getDefault().read(action.item()).hasTag(Darkness.TAG);
        return dark ? Optional.of("it is tagged as dark, and may yet be brightened") : Optional.empty();
    }
}
