package org.vitrine.decoder.vips;

import com.sun.jna.Native;
import ij.process.ImageProcessor;
import java.util.List;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.vips.helper.HelperCommand;
import org.vitrine.decoder.vips.helper.HelperLoop;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** The main class of a helper process. */
public final class VipsHelper {

    private VipsHelper() {}

    public static void main(String[] arguments) {
        HelperLoop.run(new VipsOpener(VipsInstallation.ofThisSystem())::open);
    }

    static List<String> command() {
        return HelperCommand.of(
                VipsHelper.class,
                List.of(
                        TiledImage.class,
                        Bytes.class,
                        Slice.class,
                        Cancellation.class,
                        ImageProcessor.class,
                        Native.class,
                        NbBundle.class,
                        Lookup.class));
    }
}
