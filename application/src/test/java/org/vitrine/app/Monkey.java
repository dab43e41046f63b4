package org.vitrine.app;

import com.sun.management.UnixOperatingSystemMXBean;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/**
 * Seeded random keys, clicks and drags across all sources. Nothing here leads out of the scratch folder, since files are
 * trashed too: there is no Up, and the mouse stays on the pictures.
 */
public final class Monkey extends AppScenario {
    private static final int ACTIONS = Integer.getInteger("monkey.actions", 5000);
    private static final long SEED = Long.getLong("monkey.seed", 1);
    /** Idle pool threads end after a minute. */
    private static final int SETTLE_MILLIS = 70_000;

    private static final Set<String> PICTURES = Set.of("Image", "Thumbnails");
    private static final List<String> KEYS = List.of("""
            RIGHT,RIGHT,RIGHT,RIGHT,LEFT,LEFT,DOWN,UP,PAGE_DOWN,PAGE_UP,HOME,END,ENTER,ENTER,ENTER,ENTER,ESCAPE,ESCAPE,\
            shift RIGHT,ctrl A,alt LEFT,alt RIGHT,alt 2,alt 3,ctrl D,ctrl U,ctrl H,F5,F6,F11,\
            F4,ctrl G,ctrl shift B,shift B,O,J,U,\
            Z,shift Z,EQUALS,MINUS,ctrl 0,ctrl 1,R,H,V,A,shift A,P,PERIOD,COMMA,ctrl shift C,C,shift C,Y,\
            F,X,0,3,5,6,8,T,N,B,E,G,D,L,W,M,S,ctrl shift R,\
            DELETE,ctrl Z,ctrl Z,ctrl shift Z,ctrl C,F2,ctrl E""".split(","));

    private final Random random = new Random(SEED);

    private record Use(int threads, long handles, long heapMegabytes) {}

    public Monkey(String name) {
        super(name);
    }

    public void testRandomActions() throws Exception {
        Map<String, byte[]> album = album();
        Path zip = Files.write(files.resolveSibling("album.zip"), Fixtures.zip(album));
        try (GalleryServer server = new GalleryServer(album);
                StallWatch stalls = new StallWatch()) {
            List<Object> locations = List.of(files, files, zip, server.url(), "marks:/favourites", "marks:/search/a");
            act(ACTIONS / 5, locations, album);
            long earlyStall = stalls.takeLongestMillis();
            Use early = atRest(zip);
            stalls.takeLongestMillis();
            act(ACTIONS - ACTIONS / 5, locations, album);
            long laterStall = stalls.takeLongestMillis();
            report(earlyStall, laterStall, early, atRest(zip));
        }
    }

    private void act(int count, List<Object> locations, Map<String, byte[]> album) throws Exception {
        for (int action = 0; action < count; action++) {
            if (action % 250 == 0) {
                Fixtures.folder(files, album);
            }
            int kind = random.nextInt(100);
            if (action == 0 || kind < 3) {
                open(locations.get(random.nextInt(locations.size())));
            } else if (kind < 80) {
                screen.press(KEYS.get(random.nextInt(KEYS.size())));
            } else {
                useMouse(kind);
            }
            Thread.sleep(15);
            dismissDialogs();
        }
    }

    private void useMouse(int kind) {
        double[] shares = random.doubles(4, 0.1, 0.9).toArray();
        int notches = random.nextInt(7) - 3;
        pictureArea().ifPresent(area -> {
            if (kind < 90) {
                screen.drag(Screen.at(area, shares[0], shares[1]));
            } else if (kind < 96) {
                screen.wheel(Screen.at(area, shares[0], shares[1]), notches);
            } else if (Ui.hasFocus("Image")) {
                screen.drag(Screen.at(area, shares[0], shares[1]), Screen.at(area, shares[2], shares[3]));
            }
        });
    }

    private static Optional<Rectangle> pictureArea() {
        return Ui.get(() -> Ui.showing()
                .filter(shown -> shown instanceof JComponent
                        && !(shown instanceof JMenu)
                        && shown.getAccessibleContext() != null
                        && PICTURES.contains(
                                String.valueOf(shown.getAccessibleContext().getAccessibleName())))
                .findFirst()
                .map(shown -> {
                    Rectangle visible = ((JComponent) shown).getVisibleRect();
                    visible.translate(shown.getLocationOnScreen().x, shown.getLocationOnScreen().y);
                    return visible;
                }));
    }

    private static void dismissDialogs() {
        Ui.get(() -> Stream.of(Dialog.getWindows())
                        .filter(window -> window instanceof Dialog && window.isShowing())
                        .toList())
                .forEach(dialog -> EventQueue.invokeLater(
                        () -> dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING))));
    }

    /** Measured on the same folder each time, once background work has ended. */
    private Use atRest(Path location) throws Exception {
        open(location);
        fillPictureCache();
        Thread.sleep(SETTLE_MILLIS);
        System.gc();
        // That pause is no stall of the app's, and must be over before the watch starts again.
        Thread.sleep(StallWatch.LIMIT_MILLIS);
        return new Use(
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount(),
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
    }

    /** The cache may grow to its bound, so it is full for both measurements. */
    private void fillPictureCache() throws IOException {
        Entry photo = Sources.resolve(files.resolveSibling("made/a.jpg").toUri());
        for (int side = 1000; side < 1080; side++) {
            ImageProvider.getDefault().load(new Request.Overview(photo, 0, new Size(side, side)));
        }
    }

    private static void report(long earlyStall, long laterStall, Use early, Use late) throws IOException {
        String against = "after the first fifth, ";
        Files.write(
                Path.of(System.getProperty("vitrine.scratch"), "monkey.md"),
                List.of(
                        row(
                                "longest stall",
                                Math.max(earlyStall, laterStall) + " ms",
                                against + laterStall + " ms",
                                StallWatch.LIMIT_MILLIS + " ms",
                                Math.max(earlyStall, laterStall) <= StallWatch.LIMIT_MILLIS),
                        level("threads", late.threads(), early.threads()),
                        level("file handles", late.handles(), early.handles()),
                        level("live heap, MB", late.heapMegabytes(), early.heapMegabytes())));
    }

    private static String level(String what, long late, long early) {
        return row(what + " at the end", "" + late, "after a fifth, " + early, "1.1", late <= early * 1.1);
    }

    private static String row(String what, String own, String against, String target, boolean met) {
        return "| %,d random actions: %s | %s | %s | | %s, %s |"
                .formatted(ACTIONS, what, own, against, target, met ? "met" : "**missed**");
    }

    private Map<String, byte[]> album() throws Exception {
        Path made = Files.createDirectory(files.resolveSibling("made"));
        Fixtures.run(made, "convert", "-seed", "1", "-size", "1500x1000", "plasma:", "-resize", "200%", "a.jpg");
        Fixtures.run(made, "convert", "a.jpg", "-resize", "20%", "-colorspace", "Gray", "-duplicate", "2", "b.tif");
        Fixtures.run(made, "convert", "-delay", "10", "-size", "200x200", "xc:red", "xc:blue", "c.gif");
        Fixtures.run(made, "vips", "copy", "a.jpg", "d.tif[tile,pyramid,compression=jpeg]");
        Map<String, byte[]> album = new HashMap<>(Fixtures.album());
        for (String name : List.of("a.jpg", "b.tif", "c.gif", "d.tif")) {
            album.put(name, Files.readAllBytes(made.resolve(name)));
        }
        album.put("broken.jpg", new byte[] {1, 2, 3});
        album.put("inner.zip", Fixtures.zip(Fixtures.album()));
        for (int i = 0; i < 30; i++) {
            album.put("small" + i + ".png", Fixtures.solid(new Color(0x080604 * i)));
        }
        return album;
    }
}
