package org.vitrine.image.provider;

import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Locations;

/** One request on its way through the {@link Scheduler}, which guards it. */
final class ScheduledJob {

    /** Most urgent first. */
    enum Urgency {
        VIEWED,
        THUMBNAIL,
        AHEAD,
        CANCELLED
    }

    enum Stage {
        QUEUED,
        /** Trying the disk cache out of turn. After a miss it takes a glimpse, and is queued again. */
        LOOKING_UP,
        FETCHING,
        AT_GATE,
        DECODING
    }

    /** A fetch that takes longer than this is waiting for something. */
    private static final long QUICK_FETCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final int PARKED_LOOKS = 2;

    final Request request;
    Urgency urgency;

    @Nullable
    Thread thread;
    /** Whether it was found stuck in native code. */
    boolean stalled;
    /** Whether it is a thumbnail that may be found on disk in no time. */
    boolean worthLookingUp;

    private Stage stage = Stage.QUEUED;
    private long since;
    private int parkedLooks;
    private @Nullable String place;

    ScheduledJob(Request request, Urgency urgency) {
        this.request = request;
        this.urgency = urgency;
        worthLookingUp =
                request instanceof Request.Thumbnail && !request.image().isRemote();
    }

    Stage stage() {
        return stage;
    }

    void enter(Stage next) {
        stage = next;
        since = System.nanoTime();
        parkedLooks = 0;
        stalled = false;
    }

    long nanosInStage() {
        return System.nanoTime() - since;
    }

    /** Notes whether its thread is waiting, be it for a server, a lock or a pyramid's rows. */
    void look() {
        boolean parked = thread != null && thread.getState() != Thread.State.RUNNABLE;
        parkedLooks = parked ? Math.min(PARKED_LOOKS, parkedLooks + 1) : 0;
    }

    /** Whether it takes up a processor. */
    boolean isWorking() {
        boolean running = parkedLooks < PARKED_LOOKS && !stalled;
        return switch (stage) {
            case LOOKING_UP, FETCHING -> running && nanosInStage() < QUICK_FETCH_NANOS;
            case DECODING -> running;
            case QUEUED, AT_GATE -> false;
        };
    }

    /** The server, the archive or the folder that it reads from. */
    String place() {
        if (place == null) {
            URI location = request.image().location();
            place = Locations.parent(location).map(URI::toString).orElse(String.valueOf(location.getRawAuthority()));
        }
        return place;
    }
}
