package org.vitrine.decoder.builtin.jpeg;

import java.awt.Point;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import org.vitrine.image.api.Size;

/** A destination with no storage: each row that the JDK's JPEG reader writes goes straight to a receiver. */
final class ForwardingRaster extends WritableRaster {
    private final Receiver receiver;

    /** Takes rows of interleaved bytes, which it may not keep. */
    @FunctionalInterface
    interface Receiver {
        void accept(int y, byte[] row) throws IOException;
    }

    /** Carries the receiver's failure through the reader. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final IOException reason;

        Refusal(IOException reason) {
            super(reason);
            this.reason = reason;
        }
    }

    private ForwardingRaster(Size size, int[] bands, Receiver receiver) {
        super(
                new ComponentSampleModel(DataBuffer.TYPE_BYTE, size.width(), size.height(), 0, 0, bands),
                new DataBufferByte(bands.length),
                new Point());
        this.receiver = receiver;
    }

    /** @param bands 0, 1 and so on; the colour model has as many, and means nothing */
    static BufferedImage image(Size size, int[] bands, Receiver receiver) {
        ComponentColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(bands.length < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                /* hasAlpha= */ bands.length % 2 == 0,
                /* isAlphaPremultiplied= */ false,
                bands.length % 2 == 0 ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                DataBuffer.TYPE_BYTE);
        return new BufferedImage(model, new ForwardingRaster(size, bands, receiver), false, null);
    }

    @Override
    public void setRect(int x, int y, Raster row) {
        try {
            receiver.accept(y, ((DataBufferByte) row.getDataBuffer()).getData());
        } catch (IOException e) {
            throw new Refusal(e);
        }
    }
}
