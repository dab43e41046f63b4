package org.vitrine.bench;

import com.sun.net.httpserver.HttpServer;
import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times whole apps from the outside, by what reaches the screen. */
final class ScreenRaces {
    private static final int DWELL = 600;
    private static final int SETTLED = 1500;
    private static final int INDEXING_HAS_BEGUN = 9000;
    private static final int LIMIT = 25_000;
    private static final int PRESSES = 15;
    private static final int HELD_PRESSES = 18;
    private static final List<Viewer> PEERS = List.of(Viewer.GEEQIE, Viewer.GTHUMB, Viewer.QIMGV);

    private static final Map<Viewer, Path> FIRST_HOMES = new EnumMap<>(Viewer.class);

    record Run(double launch, double key, double peak) {}

    private interface Course {
        Run run(Viewer viewer) throws Exception;
    }

    private ScreenRaces() {}

    static void paging(Inputs inputs) throws Exception {
        Path first = inputs.photos().resolve("photo00.jpg");
        Map<Viewer, List<Run>> runs = inTurn(viewer -> page(viewer, first, 0));
        compare("Key to next photo, sharp", runs, Run::key, "ms", PEERS, 0.4);
        compare("Launch to first photo", runs, Run::launch, "ms", List.of(Viewer.GEEQIE), 2.5);
        compare("Peak memory while paging", runs, Run::peak, "MB", List.of(Viewer.GTHUMB), 1);
        Table.note(
                "Launch to second photo, its key pressed at the first",
                Table.figure(Table.median(Table.repeat(() -> pageAtOnce(first)), Double::doubleValue), "ms"));
    }

    static void hugeImages(Inputs inputs) throws Exception {
        for (boolean pyramid : List.of(false, true)) {
            Path image = pyramid ? inputs.gigapixel() : inputs.panorama();
            Map<Viewer, List<Run>> runs = inTurn(viewer -> open(viewer, image, inputs));
            String name = pyramid ? "1 GP TIFF" : "300 MP JPEG";
            compare(
                    "Launch to " + name + ", sharp",
                    runs,
                    Run::launch,
                    "ms",
                    pyramid ? List.of(Viewer.GEEQIE) : PEERS,
                    pyramid ? 0.15 : 1);
            double peak = Table.median(runs.get(Viewer.VITRINE), Run::peak);
            Table.state("Peak memory, " + name, Table.figure(peak, "MB"), "under 500 MB", peak < 500);
        }
    }

    static void heldKey(Inputs inputs) throws Exception {
        Path home = usedHome(Viewer.VITRINE, inputs.photos().resolve("photo00.jpg"));
        Tools.shell(
                "VITRINE_HOME=$1/vitrine \"$2\" thumbnails \"$3\" >/dev/null 2>&1",
                home,
                System.getProperty("vitrine.launcher"),
                inputs.photos());
        List<double[]> runs = Table.repeat(() -> hold(inputs.photos().resolve("photo00.jpg"), home));
        double shown = Table.median(runs, run -> run[0]);
        Table.state(
                "Key held at 30 a second: pictures shown",
                (int) shown + " of " + HELD_PRESSES,
                "all",
                shown == HELD_PRESSES);
        double decode = Table.median(runs, run -> run[2]);
        Table.compare(
                "Key held: sharp after release",
                Table.median(runs, run -> run[1]),
                "ms",
                "a jump to an unfetched photo " + Table.figure(decode, "ms"),
                decode,
                1);
        Tools.remove(home);
    }

    static void remotePaging(Inputs inputs) throws Exception {
        Path photos = inputs.photos();
        String list = IntStream.range(0, Inputs.PHOTOS)
                .mapToObj("\"photo%02d.jpg\""::formatted)
                .collect(Collectors.joining(",", "[", "]"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", exchange -> {
            LockSupport.parkNanos(100_000_000);
            String name = exchange.getRequestURI().getPath().substring(1);
            byte[] body = name.endsWith(".json")
                    ? list.getBytes(StandardCharsets.UTF_8)
                    : Files.readAllBytes(photos.resolve(name));
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        String gallery = "http://127.0.0.1:" + server.getAddress().getPort() + "/gallery.json";
        double remote = Table.median(Table.repeat(() -> page(Viewer.VITRINE, gallery, 2)), Run::key);
        double local = Table.median(Table.repeat(() -> page(Viewer.VITRINE, photos, 2)), Run::key);
        server.stop(0);
        Table.compare(
                "Paging a gallery, 100 ms a request", remote, "ms", "local " + Table.figure(local, "ms"), local, 1.5);
    }

    static void pagingWhileIndexing(Inputs inputs) throws Exception {
        Path first = inputs.photos().resolve("photo00.jpg");
        Path roll = inputs.cameraRoll(100_000);
        Table.Race<Double> race =
                Table.alternate(() -> pageLater(first, Optional.of(roll)), () -> pageLater(first, Optional.empty()));
        Table.compare(
                "Paging while indexing",
                Table.median(race.own(), Double::doubleValue),
                "ms",
                "idle " + Table.figure(race.peer(), "ms"),
                race.peer(),
                1.5);
    }

    /** Starts paging once the window has begun on the library's folder, if there is one. */
    private static double pageLater(Path first, Optional<Path> unindexed) throws Exception {
        Path home = usedHome(Viewer.VITRINE, first);
        String library = "VITRINE_HOME=$1/vitrine \"$2\" library ";
        String launcher = System.getProperty("vitrine.launcher");
        Path folder = Files.createDirectory(home.resolve("library"));
        Tools.shell(library + "add \"$3\"", home, launcher, folder);
        if (unindexed.isPresent()) {
            Tools.shell("cp -al \"$1\" \"$2\"", unindexed.get(), folder);
        }
        double key;
        try (Viewer.Running app = Viewer.VITRINE.start(first, home)) {
            Thread.sleep(INDEXING_HAS_BEGUN);
            key = page(app, Viewer.VITRINE.nextKey, 0).key();
        }
        int indexed =
                Integer.parseInt(Tools.shell(library + "list --json | grep pictures | tr -dc 0-9", home, launcher));
        Tools.remove(home);
        if (unindexed.isPresent() && (indexed == 0 || indexed == 100_000)) {
            throw new IllegalStateException("The window was not indexing throughout: it had " + indexed);
        }
        return key;
    }

    static void longPaging(Inputs inputs) throws Exception {
        Path first = inputs.twoThousandPhotos().resolve("photo0000.jpg");
        Path home = usedHome(Viewer.VITRINE, first);
        Lens lens = new Lens();
        double early = Double.NaN;
        try (Viewer.Running app = Viewer.VITRINE.start(first, home)) {
            lens.await(app.started(), Lens.photo(0), SETTLED, LIMIT);
            for (int index = 1; index < 2000; index++) {
                lens.await(press(KeyEvent.VK_PAGE_DOWN), Lens.photo(index), 0, LIMIT);
                early = index == 100 ? app.memory("VmHWM") : early;
            }
            Table.compare(
                    "Peak memory after 2,000 photos",
                    app.memory("VmHWM"),
                    "MB",
                    "after 100, " + Table.figure(early, "MB"),
                    early,
                    1.1);
        }
        Tools.remove(home);
    }

    /** Round by round, so that a drifting machine treats all alike. One that takes ten seconds is not tried again. */
    private static Map<Viewer, List<Run>> inTurn(Course course) throws Exception {
        Map<Viewer, List<Run>> runs = new EnumMap<>(Viewer.class);
        for (int round = 0; round < Table.RUNS; round++) {
            for (Viewer viewer : Viewer.values()) {
                List<Run> own = runs.computeIfAbsent(viewer, key -> new ArrayList<>());
                if (own.stream().allMatch(run -> run.launch() < 10_000)) {
                    own.add(course.run(viewer));
                }
            }
        }
        return runs;
    }

    /** @param skipped how many of the first presses are left out, while prefetch gets going */
    private static Run page(Viewer viewer, Object location, int skipped) throws Exception {
        return page(viewer, location, skipped, Map.of());
    }

    static Run page(Viewer viewer, Object location, int skipped, Map<String, String> environment) throws Exception {
        Path home = usedHome(viewer, location);
        try (Viewer.Running app = viewer.start(location, home, environment)) {
            return page(app, viewer.nextKey, skipped);
        } finally {
            Tools.remove(home);
        }
    }

    static Run page(Viewer.Running app, int nextKey, int skipped) throws Exception {
        Lens lens = new Lens();
        double launch = lens.await(app.started(), Lens.photo(0), SETTLED, LIMIT).shown();
        List<Lens.Timing> steps = new ArrayList<>();
        for (int index = 1; index <= PRESSES; index++) {
            steps.add(lens.await(press(nextKey), Lens.photo(index), DWELL, 8000));
        }
        return new Run(launch, Table.median(steps.subList(skipped, PRESSES), Lens.Timing::sharp), app.memory("VmHWM"));
    }

    /** To the last photo, which nothing has fetched. */
    static double jumpToEnd() throws Exception {
        return new Lens()
                .await(press(KeyEvent.VK_END), Lens.photo(Inputs.PHOTOS - 1), SETTLED, LIMIT)
                .sharp();
    }

    /** The first picture shows before the windows have loaded, so this is when the app can be used. */
    private static double pageAtOnce(Path first) throws Exception {
        Lens lens = new Lens();
        Path home = usedHome(Viewer.VITRINE, first);
        try (Viewer.Running app = Viewer.VITRINE.start(first, home)) {
            lens.await(app.started(), Lens.photo(0), 0, LIMIT);
            press(KeyEvent.VK_PAGE_DOWN);
            return lens.await(app.started(), Lens.photo(1), 0, LIMIT).shown();
        } finally {
            Tools.remove(home);
        }
    }

    private static Run open(Viewer viewer, Path image, Inputs inputs) throws Exception {
        Path home = usedHome(viewer, inputs.photos().resolve("photo00.jpg"));
        // Alone in its folder, so that no viewer spends time on a neighbour.
        Path alone = Files.createDirectories(inputs.folder().resolve("alone-" + image.getFileName()))
                .resolve(image.getFileName());
        if (!Files.exists(alone)) {
            Files.createLink(alone, image);
        }
        try (Viewer.Running app = viewer.start(alone.toAbsolutePath(), home)) {
            return new Run(
                    new Lens()
                            .await(app.started(), Lens::anyPicture, SETTLED, LIMIT)
                            .sharp(),
                    Double.NaN,
                    app.memory("VmHWM"));
        } finally {
            Tools.remove(home);
        }
    }

    /** How many pictures showed, the time to sharp after the last press, and that of a jump to an unfetched photo. */
    private static double[] hold(Path first, Path home) throws Exception {
        Lens lens = new Lens();
        try (Viewer.Running app = Viewer.VITRINE.start(first, home)) {
            lens.await(app.started(), Lens.photo(0), 4 * SETTLED, LIMIT);
            double jump = jumpToEnd();
            lens.await(press(KeyEvent.VK_HOME), Lens.photo(0), SETTLED, LIMIT);
            int shown = 0;
            long pressed = 0;
            // The pictures are counted in order however late they come, since a press may outlast its interval.
            for (int index = 1; index <= HELD_PRESSES; index++) {
                pressed = press(KeyEvent.VK_PAGE_DOWN);
                while (index < HELD_PRESSES && Table.millisSince(pressed) < 1000 / 30.0) {
                    shown += Lens.photo(shown + 1).test(lens.look()) ? 1 : 0;
                    LockSupport.parkNanos(2_000_000);
                }
            }
            while (shown < HELD_PRESSES && Table.millisSince(pressed) < 100) {
                shown += Lens.photo(shown + 1).test(lens.look()) ? 1 : 0;
                LockSupport.parkNanos(2_000_000);
            }
            double sharp = lens.await(pressed, Lens.photo(HELD_PRESSES), SETTLED, LIMIT)
                    .sharp();
            return new double[] {shown, sharp, jump};
        }
    }

    /** A home in which the viewer has run before, without any picture that it cached then. */
    private static Path usedHome(Viewer viewer, Object photo) throws Exception {
        Path home = Path.of(System.getProperty("java.io.tmpdir"), "home-" + viewer.title);
        if (!FIRST_HOMES.containsKey(viewer)) {
            try (Viewer.Running app = viewer.start(photo, home)) {
                new Lens().await(app.started(), Lens.photo(0), 4 * SETTLED, 2 * LIMIT);
            }
            FIRST_HOMES.put(viewer, home.resolveSibling("used-" + viewer.title));
            Tools.shell(
                    "rm -rf \"$1\"/{.cache/thumbnails,vitrine/cache/{thumbnails,pyramids,http}} && mv \"$1\" \"$2\"",
                    home,
                    FIRST_HOMES.get(viewer));
        }
        Tools.shell("cp -a \"$1\" \"$2\"", FIRST_HOMES.get(viewer), home);
        return home;
    }

    private static long press(int key) throws AWTException {
        Robot keyboard = new Robot();
        long now = System.nanoTime();
        keyboard.keyPress(key);
        keyboard.keyRelease(key);
        return now;
    }

    private static void compare(
            String work,
            Map<Viewer, List<Run>> runs,
            ToDoubleFunction<Run> figure,
            String unit,
            List<Viewer> bestOf,
            double target) {
        ToDoubleFunction<Viewer> median = viewer -> Table.median(runs.get(viewer), figure);
        String peers = PEERS.stream()
                .map(peer -> peer.title + " " + Table.figure(median.applyAsDouble(peer), unit))
                .collect(Collectors.joining(", "));
        double best = bestOf.stream().mapToDouble(median).sorted().findFirst().orElseThrow();
        Table.compare(work, median.applyAsDouble(Viewer.VITRINE), unit, peers, best, target);
    }
}
