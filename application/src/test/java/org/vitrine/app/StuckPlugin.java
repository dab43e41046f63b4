package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;

/** A plugin whose source never answers about a file named *.stuck, and throws at one named *.bug. */
final class StuckPlugin {
    private static final String SOURCE = """
            package org.example.stuck;

            public class Stuck implements org.vitrine.source.spi.SourceProvider {
                public String displayName() {
                    return "Stuck Source";
                }

                public boolean accepts(org.vitrine.source.api.Entry file) {
                    if (file.extension().equals("bug")) {
                        throw new IllegalStateException("a bug");
                    }
                    new java.util.concurrent.Semaphore(file.extension().equals("stuck") ? 0 : 1).acquireUninterruptibly();
                    return false;
                }
            }
            """;
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            OpenIDE-Module: org.example.stuck
            OpenIDE-Module-Name: Stuck Plugin
            OpenIDE-Module-Specification-Version: 1.0
            OpenIDE-Module-Public-Packages: -
            OpenIDE-Module-Module-Dependencies: org.vitrine.source.api > 0.1
            """;
    private static final String STATUS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN"
                                    "http://www.netbeans.org/dtds/module-status-1_0.dtd">
            <module name="org.example.stuck">
                <param name="autoload">false</param>
                <param name="eager">false</param>
                <param name="enabled">true</param>
                <param name="jar">modules/org-example-stuck.jar</param>
                <param name="reloadable">false</param>
            </module>
            """;

    private StuckPlugin() {}

    static Path nbm() throws IOException {
        Path work = Files.createDirectories(Path.of(System.getProperty("vitrine.scratch"), "stuck"));
        Path source = Files.writeString(work.resolve("Stuck.java"), SOURCE);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).isZero();
        byte[] jar = Fixtures.zip(Map.of(
                "META-INF/MANIFEST.MF", MANIFEST.getBytes(StandardCharsets.UTF_8),
                "META-INF/services/org.vitrine.source.spi.SourceProvider",
                        "org.example.stuck.Stuck\n".getBytes(StandardCharsets.UTF_8),
                "org/example/stuck/Stuck.class", Files.readAllBytes(work.resolve("Stuck.class"))));
        return Files.write(
                work.resolve("stuck.nbm"),
                Fixtures.zip(Map.of(
                        "netbeans/modules/org-example-stuck.jar",
                        jar,
                        "netbeans/config/Modules/org-example-stuck.xml",
                        STATUS.getBytes(StandardCharsets.UTF_8))));
    }
}
