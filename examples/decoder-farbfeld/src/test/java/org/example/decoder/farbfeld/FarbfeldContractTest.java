package org.example.decoder.farbfeld;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.testkit.DecoderContract;

class FarbfeldContractTest extends DecoderContract {
    @Override
    protected Decoder decoder() {
        return new FarbfeldDecoder();
    }

    @Override
    protected byte[] encode(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        ByteBuffer file = ByteBuffer.allocate(16 + 8 * width * height)
                .put("farbfeld".getBytes(StandardCharsets.US_ASCII))
                .putInt(width)
                .putInt(height);
        for (int argb : picture.getRGB(0, 0, width, height, null, 0, width)) {
            for (int shift : new int[] {16, 8, 0, 24}) {
                file.putShort((short) (((argb >> shift) & 0xFF) * 257));
            }
        }
        return file.array();
    }
}
