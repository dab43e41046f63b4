package org.vitrine.image.provider.spi;

import java.io.IOException;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.spi.TiledImage;

/** An open image of which a version with more pixels can be made, at a cost. */
public interface Refinable extends TiledImage {

    Description.Basis basis();

    /** The same picture in the same shape. The caller closes it, and may close this one first. */
    TiledImage finer() throws IOException;
}
