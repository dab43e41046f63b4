package org.vitrine.decoder.builtin;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.openide.util.Lookup;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.testkit.DecoderContract;

class PngContractTest extends DecoderContract {
    @Override
    protected Decoder decoder() {
        return Lookup.getDefault().lookupAll(Decoder.class).stream()
                .filter(decoder ->
                        decoder.getClass().getPackageName().equals(getClass().getPackageName()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected byte[] encode(BufferedImage picture) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", file);
        return file.toByteArray();
    }
}
