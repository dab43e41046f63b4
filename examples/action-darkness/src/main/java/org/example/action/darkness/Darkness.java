package org.example.action.darkness;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.SharedImages;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.MarkEditor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Settings;

/** The work itself. It uses no window API, so the action and the command can share it. */
final class Darkness {
    static final String TAG = "Dark";
    static final Settings SETTINGS = Settings.of("org.example.action.darkness");

    private Darkness() {}

    /** Returns the dark ones. It blocks. */
    static List<Entry> tagDarkOnes(List<Entry> images) throws IOException {
        int limit = Integer.parseInt(SETTINGS.get("limit").orElse("40"));
        List<Entry> dark = new ArrayList<>();
        for (Entry image : images) {
            if (image.isMedia() && brightnessOf(image) < limit) {
                dark.add(image);
            }
        }
        MarkEditor.getDefault().edit("Tag Dark Photos", dark, marks -> marks.withTag(TAG)).join();
        return dark;
    }

    /** The mean of green, from 0 to 255. */
    private static double brightnessOf(Entry image) throws IOException {
        SharedImages images = SharedImages.getDefault();
        Size full = images.sizeOf(image, 0);
        Size size = full.fitInto(new Size(32, 32));
        BufferedImage small = images.appearance(image, 0, Region.of(full), size);
        return Arrays.stream(small.getRGB(0, 0, size.width(), size.height(), null, 0, size.width()))
                .map(rgb -> (rgb >> 8) & 0xFF)
                .average()
                .orElseThrow();
    }
}
