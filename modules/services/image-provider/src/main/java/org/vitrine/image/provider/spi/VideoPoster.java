package org.vitrine.image.provider.spi;

import java.time.Duration;
import org.vitrine.image.spi.TiledImage;

/** An open image that is one frame of a video, and stands for it. */
public interface VideoPoster extends TiledImage {

    /** Zero if the file does not say. */
    Duration videoLength();
}
