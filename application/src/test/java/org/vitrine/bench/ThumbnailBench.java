package org.vitrine.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;

/** Thumbnails from empty caches as the grid asks for them, in a JVM that has already made some. */
public final class ThumbnailBench {
    private static final int GRID_SIDE = 160;

    private ThumbnailBench() {}

    static void run(Inputs inputs) throws Exception {
        compare("Thumbnails of 24 photos with no preview", inputs.photos(), inputs.cameraPhotos(), 1, 1.1);
        compare("First thumbnails of 24 photos with previews", inputs.cameraPhotos(), inputs.photos(), 0, 0.2);
    }

    public static void main(String[] folders) throws Exception {
        fetch(folders[1]);
        double[] millis = fetch(folders[0]);
        System.out.println(millis[0] + " " + millis[1]);
        System.exit(0);
    }

    private static void compare(String work, Path photos, Path warmUp, int figure, double target) throws Exception {
        Path out = Tools.scratch();
        String perCore =
                "cd \"$1\" && ls | xargs -P $3 -n $(($4 / $3)) vipsthumbnail --vips-concurrency 1 --size 256 -o \"$2/%s.jpg\"";
        Table.Race<double[]> race = Table.alternate(
                () -> Tools.measure(ThumbnailBench.class, List.of(), Map.of(), photos, warmUp),
                () -> Tools.millis(perCore, photos, out, Runtime.getRuntime().availableProcessors(), Inputs.PHOTOS));
        double own = Table.median(race.own(), run -> run[figure]);
        Table.compare(work, own, "ms", "`vipsthumbnail` " + Table.figure(race.peer(), "ms"), race.peer(), target);
    }

    /** The times until every image has some picture, and until every one has its final one. */
    private static double[] fetch(String folder) throws IOException {
        ImageProvider provider = ImageProvider.getDefault();
        List<Entry> images =
                Listing.of(Sources.resolve(Path.of(folder).toUri())).toList();
        List<Request.Thumbnail> requests = images.stream()
                .map(image -> Request.Thumbnail.covering(image, GRID_SIDE))
                .toList();
        Semaphore arrivals = new Semaphore(0);
        long start = System.nanoTime();
        try (Subscription subscription = provider.subscribe(arrivals::release)) {
            subscription.want(requests, List.of());
            while (!images.stream()
                    .allMatch(image -> provider.peekWhole(image, 0).isPresent())) {
                arrivals.acquireUninterruptibly();
            }
            double first = Table.millisSince(start);
            while (!requests.stream().allMatch(request -> provider.peek(request).isPresent())) {
                arrivals.acquireUninterruptibly();
            }
            return new double[] {first, Table.millisSince(start)};
        }
    }
}
