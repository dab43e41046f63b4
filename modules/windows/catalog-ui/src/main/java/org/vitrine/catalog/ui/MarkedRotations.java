package org.vitrine.catalog.ui;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.ImageRotations;

/** Tells thumbnails, the viewer and the clipboard the rotation in an image's marks. */
@ServiceProvider(service = ImageRotations.class)
public final class MarkedRotations implements ImageRotations {
    @Override
    public Optional<Rotation> peek(Entry image) {
        return LiveMarks.get().peek(image).map(marks -> Rotation.ofDegrees(marks.rotation()));
    }

    @Override
    public Rotation read(Entry image) {
        LiveMarks.awaitWrites();
        Marks marks = LiveMarks.get().readOrReport(List.of(image)).getOrDefault(image.location(), Marks.NONE);
        return Rotation.ofDegrees(marks.rotation());
    }

    @Override
    public void onChange(Runnable listener) {
        LiveMarks.get().onChange(listener);
    }
}
