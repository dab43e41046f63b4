package org.vitrine.decoder.builtin.tiff;

import ij.process.ImageProcessor;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.image.api.Pixels;

/** Grey in which zero is white. Floats are left as they are, having no top to count down from. */
record InvertedLayout(PixelLayout plain, SampleCoding coding) implements PixelLayout {

    @Override
    public int bytesPerPixel() {
        return plain.bytesPerPixel();
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        Pixels pixels = plain.convert(data, width, height);
        if (pixels.bitDepth() <= 16) {
            int white = ((1 << coding.bits()) - 1) * coding.widening();
            ImageProcessor grey = pixels.channels().get(0);
            for (int i = 0; i < grey.getPixelCount(); i++) {
                grey.set(i, white - grey.get(i));
            }
        }
        return pixels;
    }
}
