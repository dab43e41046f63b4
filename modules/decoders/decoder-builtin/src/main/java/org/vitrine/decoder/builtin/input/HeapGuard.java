package org.vitrine.decoder.builtin.input;

import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;

/** Guards the formats that can only be decoded whole. */
public final class HeapGuard {
    private HeapGuard() {}

    /** Refuses a picture that would take more than half of the heap. */
    @Messages({
        "# {0} - width",
        "# {1} - height",
        "# {2} - megabytes",
        "HeapGuard.tooLarge=at {0,number,#} × {1,number,#} pixels it needs more than the limit of {2,number,#} MB, which is half of Java''s memory"
    })
    public static void require(Size size, int bitsPerPixel) throws UnreadableException {
        long limit = Math.min(Runtime.getRuntime().maxMemory() / 2, Integer.MAX_VALUE);
        if (size.area() > limit * 8 / bitsPerPixel) {
            throw new UnreadableException(Bundle.HeapGuard_tooLarge(size.width(), size.height(), limit >> 20));
        }
    }
}
