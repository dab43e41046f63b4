package org.vitrine.bench;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.RepaintManager;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.viewer.canvas.Viewport;

/** Drives the viewer's own canvas over the huge images, full screen, in a JVM with a 256 MB heap. */
public final class ZoomBench {
    private static final int STEPS = 240;
    private static final Point2D MIDDLE = new Point2D.Double(960, 540);

    private final ViewState state = new ViewState();
    private final ImageCanvas canvas = new ImageCanvas(state);
    private final FrameClock clock = FrameClock.show(canvas, canvas);

    private ZoomBench() {}

    static void run(Inputs inputs) throws Exception {
        for (Path image : List.of(inputs.gigapixel(), inputs.panorama())) {
            for (String libvips : List.of("on", "off")) {
                double[] run =
                        Tools.measure(ZoomBench.class, List.of("-Xmx256m"), Map.of("VITRINE_NATIVE", libvips), image);
                Table.state(
                        image.getFileName() + ", 256 MB heap, libvips " + libvips + ": open; 100%; corner to corner",
                        Stream.of(run[0], run[1], run[2])
                                .map(millis -> Table.figure(millis, "ms"))
                                .collect(Collectors.joining("; ")),
                        "completes",
                        true);
            }
        }
        Path tiff = inputs.gigapixel();
        Path out = Tools.scratch();
        Table.Race<double[]> race = Table.alternate(
                () -> Tools.measure(ZoomBench.class, List.of(), Map.of(), tiff, "animate"),
                () -> Tools.millis("vips crop \"$1\" \"$2/view.v\" 20000 12000 1920 1080", tiff, out));
        double within = Table.median(race.own(), run -> run[3]);
        Table.state(
                "Panning and zooming the TIFF: frames within 16 ms", "%.1f%%".formatted(within), "99%", within >= 99);
        Table.compare(
                "A jump in the TIFF, sharp",
                Table.median(race.own(), run -> run[4]),
                "ms",
                "`vips crop` " + Table.figure(race.peer(), "ms"),
                race.peer(),
                0.5);
    }

    public static void main(String[] arguments) throws Exception {
        Entry image = Sources.resolve(Path.of(arguments[0]).toUri());
        ZoomBench bench = CompletableFuture.supplyAsync(ZoomBench::new, EventQueue::invokeLater)
                .get();
        double open = bench.untilSharp(() -> bench.state.show(image, List.of()));
        double zoom = bench.untilSharp(
                () -> bench.state.move(view -> view.zoomed(1, MIDDLE).centredOn(new Point())));
        double across = 0;
        for (int step = 1; step <= 20; step++) {
            across += bench.jumpTo(step / 20.0, step / 20.0);
        }
        if (arguments.length == 1) {
            System.out.println(open + " " + zoom + " " + across);
            System.exit(0);
        }
        Random random = new Random(1);
        List<Double> jumps = new ArrayList<>();
        for (int jump = 0; jump < 15; jump++) {
            jumps.add(bench.jumpTo(random.nextDouble(), random.nextDouble()));
        }
        bench.jumpTo(0.3, 0.3);
        bench.clock.reset();
        bench.animate(step -> view -> view.panned(-24, -12));
        bench.animate(step -> view -> view.zoomed(view.scale() * (step < STEPS / 2 ? 0.98 : 1.025), MIDDLE));
        bench.animate(step -> view -> view.panned(24, 12));
        bench.untilSharp(() -> {});
        double within = bench.clock.percentInTime();
        System.out.println(
                open + " " + zoom + " " + across + " " + within + " " + Table.median(jumps, Double::doubleValue));
        System.exit(0);
    }

    private double jumpTo(double across, double down) throws Exception {
        return untilSharp(() -> state.move(view -> view.centredOn(new Point2D.Double(
                across * view.image().width(), down * view.image().height()))));
    }

    private void animate(IntFunction<UnaryOperator<Viewport>> movement) throws Exception {
        FrameClock.animate(STEPS, step -> state.move(movement.apply(step)));
    }

    private double untilSharp(Runnable change) throws Exception {
        long start = System.nanoTime();
        EventQueue.invokeAndWait(change);
        while (!CompletableFuture.supplyAsync(this::isPaintedSharp, EventQueue::invokeLater)
                .get()) {
            LockSupport.parkNanos(1_000_000);
        }
        return Table.millisSince(start);
    }

    private boolean isPaintedSharp() {
        state.failure().or(state::detailFailure).ifPresent(problem -> {
            System.err.println(problem.message());
            System.exit(1);
        });
        return canvas.isSharp()
                && RepaintManager.currentManager(canvas).getDirtyRegion(canvas).isEmpty();
    }
}
