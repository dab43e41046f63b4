package org.vitrine.source.api;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import org.openide.util.NbBundle.Messages;

/** Sizes and times as people write them. */
final class Wording {
    private static final List<String> UNITS = List.of("kB", "MB", "GB", "TB", "PB", "EB");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);

    private Wording() {}

    @Messages({"# {0} - a count", "Wording.bytes={0,choice,0#0 bytes|1#1 byte|1<{0} bytes}"})
    static String size(long bytes) {
        if (bytes < 1000) {
            return Bundle.Wording_bytes(bytes);
        }
        double value = bytes / 1000.0;
        int unit = 0;
        for (; value >= 999.5; unit++) {
            value /= 1000;
        }
        return String.format(value < 99.95 ? "%.1f %s" : "%.0f %s", value, UNITS.get(unit));
    }

    static String time(Instant time) {
        return TIME.format(time.atZone(ZoneId.systemDefault()));
    }
}
