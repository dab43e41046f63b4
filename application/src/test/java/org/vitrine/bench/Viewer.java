package org.vitrine.bench;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An image viewer, started full screen in a home folder of its own. */
enum Viewer {
    VITRINE("Vitrine", KeyEvent.VK_PAGE_DOWN),
    GEEQIE("Geeqie", KeyEvent.VK_PAGE_DOWN),
    GTHUMB("gThumb", KeyEvent.VK_PAGE_DOWN),
    QIMGV("qimgv", KeyEvent.VK_RIGHT);

    final String title;
    final int nextKey;

    Viewer(String title, int nextKey) {
        this.title = title;
        this.nextKey = nextKey;
    }

    Running start(Object location, Path home) throws IOException {
        return start(location, home, Map.of());
    }

    Running start(Object location, Path home, Map<String, String> environment) throws IOException {
        List<String> command = switch (this) {
            case VITRINE -> List.of(System.getProperty("vitrine.launcher"), "--fullscreen");
            case GEEQIE -> List.of("geeqie", "--fullscreen");
            case GTHUMB -> List.of("gthumb", "--fullscreen");
            case QIMGV -> List.of("qimgv");
        };
        Path qimgvSettings =
                Files.createDirectories(home.resolve(".config/qimgv")).resolve("qimgv.conf");
        if (!Files.exists(qimgvSettings)) {
            Files.writeString(
                    qimgvSettings, "[General]\nfirstRun=false\nopenInFullscreen=true\nshowChangelogs=false\n");
        }
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(command.stream(), Stream.of(location.toString())).toList());
        process.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        process.environment()
                .putAll(Map.of("HOME", home.toString(), "VITRINE_HOME", home + "/vitrine", "NO_AT_BRIDGE", "1"));
        process.environment().putAll(environment);
        long started = System.nanoTime();
        return new Running(
                process.redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start(),
                started);
    }

    record Running(Process process, long started) implements AutoCloseable {
        double memory(String field) {
            return family().stream()
                    .mapToDouble(member -> Tools.memory(member, field))
                    .sum();
        }

        @Override
        public void close() {
            List<ProcessHandle> family = family();
            family.forEach(ProcessHandle::destroy);
            family.forEach(member -> member.onExit()
                    .completeOnTimeout(member, 15, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly());
        }

        private List<ProcessHandle> family() {
            return Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
        }
    }
}
