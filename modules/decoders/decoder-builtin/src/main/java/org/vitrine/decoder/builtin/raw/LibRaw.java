package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Problem;

/** The system's LibRaw, through its own programs: they keep its faults apart, and only they can develop at half size. */
@Messages({
    "LibRaw.absent=developing needs LibRaw: install libraw-bin (Debian, Ubuntu), LibRaw-samples (Fedora) or libraw"
            + " (Arch, Homebrew, MSYS2)",
    "LibRaw.present=LibRaw develops them where the preview is too small",
    "LibRaw.unreadable=LibRaw cannot develop it. If the camera is recent, a newer LibRaw may"
})
record LibRaw(InstalledPrograms programs) {

    private static final String NAME = "LibRaw";
    private static final String DEVELOPER = "dcraw_emu";
    private static final int MAX_REPORT_BYTES = 1 << 20;
    private static final Pattern OUTPUT_SIZE = Pattern.compile("(?m)^Output size: *([1-9]\\d{0,4}) x ([1-9]\\d{0,4})");

    String status() {
        return programs.find(DEVELOPER).isPresent() ? Bundle.LibRaw_present() : Bundle.LibRaw_absent();
    }

    /** Upright. */
    Size developedSize(Path file) throws IOException {
        try (ChildProcess identify = ChildProcess.start(NAME, List.of(find("raw-identify"), "-v", file.toString()))) {
            String report = new String(identify.output().readNBytes(MAX_REPORT_BYTES), StandardCharsets.ISO_8859_1);
            Matcher size = OUTPUT_SIZE.matcher(report);
            if (!identify.succeeded() || !size.find()) {
                throw unreadable(identify.errors());
            }
            return new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
        }
    }

    /** It writes an upright 8-bit PNM in sRGB, with the camera's white balance. */
    ChildProcess develop(Path file, boolean halfSize) throws IOException {
        List<String> command = new ArrayList<>(List.of(find(DEVELOPER), "-w", "-g", "2.4", "12.92", "-Z", "-"));
        if (halfSize) {
            command.add("-h");
        }
        command.add(file.toString());
        return ChildProcess.start(NAME, command);
    }

    static UnreadableException unreadable(String details) {
        return new UnreadableException(Problem.withDetails(Bundle.LibRaw_unreadable(), details));
    }

    private String find(String program) throws DecoderUnavailableException {
        return programs.find(program).orElseThrow(() -> new DecoderUnavailableException(Bundle.LibRaw_absent()));
    }
}
