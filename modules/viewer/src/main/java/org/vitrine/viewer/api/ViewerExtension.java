package org.vitrine.viewer.api;

/** Something that the viewer carries, such as the region tools. Register it in the default Lookup. */
public interface ViewerExtension {

    /** Called once, when the viewer is made. */
    void attach(ViewerHost viewer);
}
