package org.vitrine.shell.colour;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.platform.unix.X11;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Asks the system for the profile of the main monitor. macOS converts what Java draws itself, so it has none to give. */
final class SystemProfile {

    private static final Logger LOG = Logger.getLogger(SystemProfile.class.getName());
    private static final int MAX_WORDS = 8 << 20;
    private static final int MAX_PATH = 1024;

    private SystemProfile() {}

    static Optional<byte[]> find() throws IOException {
        try {
            return Platform.isWindows() ? onWindows() : Platform.isX11() ? onX11() : Optional.empty();
        } catch (LinkageError e) {
            LOG.log(Level.FINE, "Without the system's libraries, the screen counts as sRGB", e);
            return Optional.empty();
        }
    }

    /** colord and its like put it into a property of the root window. */
    private static Optional<byte[]> onX11() {
        X11 x11 = X11.INSTANCE;
        X11.Display display = x11.XOpenDisplay(null);
        if (display == null) {
            return Optional.empty();
        }
        try {
            NativeLongByReference length = new NativeLongByReference();
            PointerByReference data = new PointerByReference();
            int status = x11.XGetWindowProperty(
                    display,
                    x11.XDefaultRootWindow(display),
                    x11.XInternAtom(display, "_ICC_PROFILE", false),
                    new NativeLong(0),
                    new NativeLong(MAX_WORDS),
                    false,
                    new X11.Atom(X11.AnyPropertyType),
                    new X11.AtomByReference(),
                    new IntByReference(),
                    length,
                    new NativeLongByReference(),
                    data);
            if (status != X11.Success || data.getValue() == null) {
                return Optional.empty();
            }
            byte[] profile = data.getValue().getByteArray(0, length.getValue().intValue());
            x11.XFree(data.getValue());
            return Optional.of(profile);
        } finally {
            x11.XCloseDisplay(display);
        }
    }

    private static Optional<byte[]> onWindows() throws IOException {
        WinDef.HDC screen = User32.INSTANCE.GetDC(null);
        char[] path = new char[MAX_PATH];
        try {
            int found = NativeLibrary.getInstance("gdi32")
                    .getFunction("GetICMProfileW")
                    .invokeInt(new Object[] {screen, new IntByReference(MAX_PATH), path});
            return found == 0 ? Optional.empty() : Optional.of(Files.readAllBytes(Path.of(Native.toString(path))));
        } finally {
            User32.INSTANCE.ReleaseDC(null, screen);
        }
    }
}
