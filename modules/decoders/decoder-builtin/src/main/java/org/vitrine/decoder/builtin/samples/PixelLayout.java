package org.vitrine.decoder.builtin.samples;

import org.vitrine.image.api.Pixels;

/** What the bytes of interleaved, byte-aligned samples mean. */
public interface PixelLayout {

    int bytesPerPixel();

    /** @param data whole rows with no padding; it is not kept, and may be longer than they are */
    Pixels convert(byte[] data, int width, int height);
}
