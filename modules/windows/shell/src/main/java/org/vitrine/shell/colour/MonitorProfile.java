package org.vitrine.shell.colour;

import java.awt.EventQueue;
import java.awt.Window;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.image.provider.api.ScreenColours;
import org.vitrine.source.api.Problem;

/** Gives {@link ScreenColours} the profile that Options names, or else the system's. */
@OnShowing
public final class MonitorProfile implements Runnable {

    private static final String FILE = "monitorProfile";
    private static final int MAX_BYTES = 32 << 20;
    private static final RequestProcessor LOADING = new RequestProcessor("Vitrine monitor profile");

    /** Empty for the system's. */
    public static String file() {
        return NbPreferences.forModule(MonitorProfile.class).get(FILE, "");
    }

    public static void setFile(String path) {
        NbPreferences.forModule(MonitorProfile.class).put(FILE, path);
        LOADING.execute(MonitorProfile::load);
    }

    @Override
    public void run() {
        LOADING.execute(MonitorProfile::load);
    }

    @Messages({
        "MonitorProfile.system=The system's monitor profile",
        "# {0} - the input and the cause",
        "MonitorProfile.failed=Colours are shown as sRGB. {0}"
    })
    private static void load() {
        String file = file();
        ScreenColours colours = ScreenColours.getDefault();
        colours.useSrgb();
        try {
            Optional<byte[]> profile = file.isEmpty() ? SystemProfile.find() : Optional.of(read(file));
            if (profile.isPresent()) {
                colours.useProfile(profile.get());
            }
        } catch (IOException | InvalidPathException e) {
            Problem problem = Problem.of(file.isEmpty() ? Bundle.MonitorProfile_system() : file, e);
            StatusDisplayer.getDefault().setStatusText(Bundle.MonitorProfile_failed(problem.message()));
        }
        EventQueue.invokeLater(() -> Stream.of(Window.getWindows()).forEach(Window::repaint));
    }

    private static byte[] read(String file) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return in.readNBytes(MAX_BYTES);
        }
    }
}
