package org.vitrine.decoder.vips;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.WString;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;

/** Where an operating system keeps libvips, and how its users install it. */
enum HostSystem {
    LINUX,
    MAC,
    WINDOWS;

    static HostSystem named(String osName) {
        if (osName.startsWith("Windows")) {
            return WINDOWS;
        }
        return osName.startsWith("Mac") ? MAC : LINUX;
    }

    /** What to try loading, in order: files that exist, then the bare name for the system's own search. */
    List<String> candidates(Map<String, String> environment) {
        String name = switch (this) {
            case LINUX -> "libvips.so.42";
            case MAC -> "libvips.42.dylib";
            case WINDOWS -> "libvips-42.dll";
        };
        Stream<String> files = Stream.concat(Stream.ofNullable(environment.get("VIPSHOME")), prefixes(environment))
                .map(prefix -> new File(new File(prefix, this == WINDOWS ? "bin" : "lib"), name))
                .filter(File::isFile)
                .map(File::getAbsolutePath);
        return Stream.concat(files, Stream.of(name)).toList();
    }

    /** libvips loads HEIC and JPEG XL as modules, whose libraries Windows would not look for beside it. */
    void prepareToLoad(String library) {
        dllFolderFor(library)
                .filter(folder -> Platform.isWindows())
                .ifPresent(folder -> NativeLibrary.getInstance("kernel32")
                        .getFunction("SetDllDirectoryW")
                        .invokeInt(new Object[] {new WString(folder)}));
    }

    Optional<String> dllFolderFor(String library) {
        return Optional.ofNullable(this == WINDOWS ? new File(library).getParent() : null);
    }

    private Stream<String> prefixes(Map<String, String> environment) {
        return switch (this) {
            case LINUX -> Stream.of("/usr/local");
            case MAC -> Stream.of("/opt/homebrew", "/usr/local", "/opt/local");
            case WINDOWS ->
                Stream.concat(
                        Stream.ofNullable(environment.get("SystemDrive"))
                                .map(drive -> String.join(File.separator, drive, "msys64", "ucrt64")),
                        Stream.of("ProgramFiles", "LOCALAPPDATA", "USERPROFILE", "SystemDrive")
                                .flatMap(variable -> Stream.ofNullable(environment.get(variable)))
                                .flatMap(HostSystem::unpackedReleases));
        };
    }

    /** The Windows build has no installer: it is a zip that holds a folder such as vips-dev-8.16. */
    private static Stream<String> unpackedReleases(String parent) {
        File[] folders = new File(parent + File.separator).listFiles((folder, name) -> name.startsWith("vips"));
        return Stream.ofNullable(folders).flatMap(Stream::of).map(File::getPath).sorted(Comparator.reverseOrder());
    }

    @Messages({
        "HostSystem.linux=install libvips42 (Debian, Ubuntu), vips with vips-heif, vips-jxl and vips-openslide (Fedora),"
                + " or libvips with libheif, libjxl and openslide (Arch)",
        "HostSystem.mac=run \"brew install vips\" or \"sudo port install vips\"",
        "HostSystem.windows=install the packages libvips and libheif for UCRT64 with MSYS2. The \"all\" Windows build from"
                + " libvips.org, unpacked into Program Files or named by VIPSHOME, reads everything but HEIC"
    })
    String installAdvice() {
        return switch (this) {
            case LINUX -> Bundle.HostSystem_linux();
            case MAC -> Bundle.HostSystem_mac();
            case WINDOWS -> Bundle.HostSystem_windows();
        };
    }
}
