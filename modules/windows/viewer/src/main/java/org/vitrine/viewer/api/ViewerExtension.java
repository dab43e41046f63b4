package org.vitrine.viewer.api;

import ij.gui.Roi;
import java.util.List;
import org.vitrine.source.api.Entry;

/** Something that the viewer carries, such as the region tools. Register it in the default Lookup. */
public interface ViewerExtension {

    /** Called once, when the viewer is made. */
    void attach(ViewerHost viewer);

    /** New Rois that go to ImageJ with an image. A Roi's position is its page, from 1. */
    default List<Roi> roisOf(Entry image) {
        return List.of();
    }
}
