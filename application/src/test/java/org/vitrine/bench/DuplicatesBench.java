package org.vitrine.bench;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.ImageIO;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.DuplicateFinder.Likeness;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.duplicates.api.Group;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/**
 * Whole searches of 10,000 and of 100,000 small JPEGs, each in a new JVM with empty caches. In every hundred, one is an
 * exact copy and one a smaller one.
 */
public final class DuplicatesBench {
    private static final int FEW = 10_000;
    private static final int MANY = 100_000;

    /** Linear growth gives 10, and square growth 100. */
    private static final int GROWTH = 15;

    private static final int WHOLE = 0;
    private static final int MATCHING = 1;
    private static final int RIGHT = 2;
    private static final int WRONG = 3;

    private DuplicatesBench() {}

    static void run() throws Exception {
        Path many = Tools.scratch();
        Path few = Files.createDirectory(many.resolve("few"));
        ImageIO.setUseCache(false);
        for (int i = 0; i < MANY; i++) {
            int kind = i % 100;
            BufferedImage picture = picture(kind == 1 || kind == 3 ? i - 1 : i, kind == 3 ? 72 : 96);
            ImageIO.write(
                    picture, "jpg", (i < FEW ? few : many).resolve(i + ".jpg").toFile());
        }
        for (Likeness likeness : Likeness.values()) {
            List<double[]> small = measure(few, likeness);
            List<double[]> large = measure(many, likeness);
            String work = "Duplicates among 100,000, " + likeness.name().toLowerCase(Locale.ROOT);
            compare(work, small, large, WHOLE);
            if (likeness == Likeness.SIMILAR) {
                compare(work + ": matching alone", small, large, MATCHING);
            }
            int planted = MANY / 100 * (likeness == Likeness.SIMILAR ? 2 : 1);
            double[] run = large.get(0);
            Table.state(
                    work + ": planted copies",
                    "%.0f of %d found, %.0f false".formatted(run[RIGHT], planted, run[WRONG]),
                    "99%, none false",
                    run[RIGHT] >= 0.99 * planted && run[WRONG] == 0);
        }
        Tools.remove(many);
    }

    public static void main(String[] arguments) throws IOException {
        Entry folder = Sources.resolve(Path.of(arguments[0]).toUri());
        AtomicLong matchingStart = new AtomicLong();
        long start = System.nanoTime();
        List<Group> groups = DuplicateFinder.getDefault()
                .find(List.of(folder), Likeness.valueOf(arguments[1]), new DuplicateFinder.Observer() {
                    @Override
                    public void progress(Stage stage, int done, int total) {
                        if (stage != Stage.MATCHING) {
                            matchingStart.set(System.nanoTime());
                        }
                    }

                    @Override
                    public void problem(Problem problem) {
                        System.err.println(problem.message());
                    }
                });
        String times = Table.millisSince(start) + " " + Table.millisSince(matchingStart.get());
        long right = groups.stream().filter(DuplicatesBench::wasPlanted).count();
        System.out.println(times + " " + right + " " + (groups.size() - right));
        System.exit(0);
    }

    private static boolean wasPlanted(Group group) {
        int[] numbers = group.entries().stream()
                .mapToInt(copy -> Integer.parseInt(copy.name().replace(".jpg", "")))
                .sorted()
                .toArray();
        return numbers.length == 2 && numbers[1] == numbers[0] + 1 && (numbers[0] % 100 == 0 || numbers[0] % 100 == 2);
    }

    private static List<double[]> measure(Path folder, Likeness likeness) throws Exception {
        return Table.repeat(() -> Tools.measure(DuplicatesBench.class, List.of(), Map.of(), folder, likeness));
    }

    private static void compare(String work, List<double[]> small, List<double[]> large, int figure) {
        double base = Table.median(small, run -> run[figure]);
        Table.compare(
                work,
                Table.median(large, run -> run[figure]),
                "ms",
                "of 10,000, " + Table.figure(base, "ms"),
                base,
                GROWTH);
    }

    /** Ovals under a light sky, so that the hashes lean one way, as those of photographs do. */
    private static BufferedImage picture(int seed, int width) {
        SplittableRandom random = new SplittableRandom(seed);
        BufferedImage picture = new BufferedImage(width, width * 2 / 3, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = picture.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(width / 96.0, width / 96.0);
        g.setPaint(new GradientPaint(0, 0, Color.WHITE, 0, 64, Color.DARK_GRAY));
        g.fillRect(0, 0, 96, 64);
        for (int i = 0; i < 12; i++) {
            g.setColor(new Color(random.nextInt()));
            g.fillOval(random.nextInt(-10, 90), random.nextInt(60), random.nextInt(8, 40), random.nextInt(8, 30));
        }
        g.dispose();
        return picture;
    }
}
