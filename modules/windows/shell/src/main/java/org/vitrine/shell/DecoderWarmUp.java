package org.vitrine.shell;

import org.openide.modules.OnStart;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.vitrine.image.spi.Decoder;

/** Asking a decoder how it is loads its library, which then need not happen on the way to the first picture. */
@OnStart
public final class DecoderWarmUp implements Runnable {

    @Override
    public void run() {
        RequestProcessor.getDefault()
                .execute(() -> Lookup.getDefault().lookupAll(Decoder.class).forEach(Decoder::status));
    }
}
