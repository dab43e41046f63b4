package org.vitrine.catalog.store;

import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.catalog.xmp.MarkField;
import org.vitrine.catalog.xmp.MarkLayer;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.marks.api.Marks;

/**
 * What an image and its sidecars said when they were last read, so that a later reading shows what another program
 * changed.
 *
 * @param stamp changes when the image or a sidecar does
 * @param sidecarOwed whether an edit has yet to reach the sidecar
 */
record XmpState(OutsideMemory memory, String stamp, boolean sidecarOwed) {
    static final XmpState NONE = new XmpState(MergedMemory.NONE, "", false);

    /** What they said together. */
    Marks marks() {
        return memory.marks();
    }

    /** The row with what another program has changed since this state. */
    ImageRow merge(ImageRow row, XmpReading reading) {
        OutsideMemory.Update update = memory.update(row.marks(), reading);
        return row.withMarks(update.marks(), new XmpState(update.memory(), reading.stamp(), sidecarOwed));
    }

    /** Whether these marks differ from what the files said. */
    boolean lacks(Marks wanted) {
        Marks said = marks();
        return Stream.of(MarkField.values()).anyMatch(field -> field.differs(said, wanted));
    }

    XmpState withSidecarOwed(boolean owed) {
        return new XmpState(memory, stamp, owed);
    }

    /** @param layers what a sidecar that is about to be written will say; none once that is over */
    XmpState whileWriting(Map<MarkLayer, StatedMarks> layers) {
        return memory instanceof LayerMemory known
                ? new XmpState(known.whileWriting(layers), stamp, sidecarOwed)
                : this;
    }
}
