package org.vitrine.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps the classes that the window loaded, ready parsed, for its next start. The launcher script names the file, and
 * has Java use it if it is there, or else record for it.
 */
record ClassArchive(Path file, Installation installation) {

    static void renewAtExit(Installation installation) {
        String file = System.getProperty("vitrine.classArchive");
        if (file != null) {
            Runtime.getRuntime()
                    .addShutdownHook(
                            new Thread(new ClassArchive(Path.of(file), installation)::renew, "Vitrine classes"));
        }
    }

    private void renew() {
        Path stamp = file.resolveSibling(file.getFileName() + ".for");
        Path partial = file.resolveSibling(file.getFileName() + ".part");
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(file.toAbsolutePath().getParent());
                dump(partial);
                Files.writeString(stamp, madeFor());
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } else if (!Files.exists(stamp) || !Files.readString(stamp).equals(madeFor())) {
                // Java ignores an archive of another version, and cannot record while it is given one.
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException onlySlower) {
            // The log is closed by now, and the next run tries again.
        }
    }

    private String madeFor() throws IOException {
        Path launcher = installation.root().resolve("launcher.jar");
        return String.join(
                "\n",
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                launcher.toString(),
                Files.getLastModifiedTime(launcher).toString());
    }

    private static void dump(Path target) throws JMException {
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmCds",
                        new Object[] {new String[] {"dynamic_dump", '"' + target.toString() + '"'}},
                        new String[] {String[].class.getName()});
    }
}
