package org.vitrine.source.spi;

import java.io.IOException;
import org.vitrine.source.api.Entry;

/** An ability of an image: its source has a small version that is cheaper to fetch. */
@FunctionalInterface
public interface OwnThumbnail {

    Entry thumbnail() throws IOException;
}
