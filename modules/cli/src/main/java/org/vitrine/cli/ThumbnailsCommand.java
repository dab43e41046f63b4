package org.vitrine.cli;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 400)
@Command(name = "thumbnails", description = "${bundle:ThumbnailsCommand.about}", sortOptions = false)
@Messages({
    "ThumbnailsCommand.about=Fill the thumbnail cache, so that a folder opens with its pictures.",
    "ThumbnailsCommand.location=A path or a URL.",
    "ThumbnailsCommand.recursive=Also the subfolders and archives inside it."
})
public final class ThumbnailsCommand implements Subcommand {
    /** Enough to keep every processor, or several connections, busy. The provider decides how many really run. */
    private static final int WANTED_AT_ONCE = 8 + Runtime.getRuntime().availableProcessors();

    private static final int PROGRESS_EVERY = 500;

    @Parameters(paramLabel = "LOCATION", description = "${bundle:ThumbnailsCommand.location}")
    String location = "";

    @Option(names = "--recursive", description = "${bundle:ThumbnailsCommand.recursive}")
    boolean recursive;

    private final AtomicInteger ready = new AtomicInteger();

    @Override
    @Messages({
        "# {0} - a count",
        "ThumbnailsCommand.ready={0,number,0} {0,choice,0#thumbnails|1#thumbnail|1<thumbnails} ready"
    })
    public void run(Terminal terminal) {
        terminal.with(location, root -> {
            if (root.isFolder()) {
                makeAll(root, terminal);
            } else {
                make(root, terminal);
            }
            terminal.println(Bundle.ThumbnailsCommand_ready(ready.get()));
        });
    }

    private void makeAll(Entry folder, Terminal terminal) throws IOException {
        RequestProcessor waiters =
                new RequestProcessor(ThumbnailsCommand.class.getName(), WANTED_AT_ONCE, false, false);
        Semaphore room = new Semaphore(WANTED_AT_ONCE);
        try (MoveNoticer noticer = new MoveNoticer(terminal)) {
            Listing.of(folder).videos(true).recursive(recursive).stream(terminal.sink(entry -> {
                noticer.see(entry);
                if (entry.isMedia()) {
                    room.acquireUninterruptibly();
                    waiters.execute(() -> {
                        try {
                            make(entry, terminal);
                        } finally {
                            room.release();
                        }
                    });
                }
            }));
        } finally {
            room.acquireUninterruptibly(WANTED_AT_ONCE);
        }
    }

    private void make(Entry image, Terminal terminal) {
        try {
            Picture thumbnail = ImageProvider.getDefault().load(new Request.Thumbnail(image, Request.Thumbnail.SMALL));
            thumbnail.warning().ifPresent(warning -> terminal.warn(image, warning));
            int count = ready.incrementAndGet();
            if (count % PROGRESS_EVERY == 0) {
                terminal.notice(Bundle.ThumbnailsCommand_ready(count));
            }
        } catch (IOException | RuntimeException e) {
            terminal.fail(Problem.of(image, e));
        }
    }
}
