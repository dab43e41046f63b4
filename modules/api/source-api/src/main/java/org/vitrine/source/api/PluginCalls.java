package org.vitrine.source.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.storage.Cancellation;

/** Keeps a source that throws or hangs from taking the others with it, and names it. */
final class PluginCalls {
    private static final Logger LOG = Logger.getLogger(PluginCalls.class.getName());
    private static final int PATIENCE_SECONDS = 5;
    private static final String SHIPPED = "org.vitrine.";
    private static final String SHIPPED_SOURCES = SHIPPED + "source.";
    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine plugin calls", 1000, false, false);
    private static final Map<SourceProvider, Future<?>> OVERDUE = Collections.synchronizedMap(new WeakHashMap<>());

    private PluginCalls() {}

    /**
     * Asks a question that every source gets, whoever's folder it is. A plugin that does not answer in time is passed
     * over until it has. The shipped sources are asked directly: they are only ever as slow as the disk.
     */
    @Messages({"# {0} - a source", "# {1} - seconds", "PluginCalls.hangs={0} gave no answer in {1} s, and is left out"})
    static <T> T quick(SourceProvider provider, Supplier<T> question) throws IOException {
        try {
            if (provider.getClass().getName().startsWith(SHIPPED_SOURCES)) {
                return Objects.requireNonNull(question.get());
            }
            Future<?> overdue = OVERDUE.get(provider);
            if (overdue == null || overdue.isDone()) {
                CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, THREADS);
                try {
                    return Objects.requireNonNull(answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
                } catch (TimeoutException e) {
                    OVERDUE.put(provider, answer);
                }
            }
            throw new IOException(Bundle.PluginCalls_hangs(provider.displayName(), PATIENCE_SECONDS));
        } catch (ExecutionException e) {
            throw failure(provider, Objects.requireNonNull(e.getCause()));
        } catch (RuntimeException | LinkageError e) {
            throw failure(provider, e);
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        }
    }

    /** An entry does not know its source, so the source is the one whose package is nearest to the throw. */
    static IOException failure(Throwable thrown) {
        return failure(null, thrown);
    }

    @Messages({
        "# {0} - a source",
        "# {1} - the error",
        "PluginCalls.failed={0} failed: {1}",
        "PluginCalls.unknown=the source"
    })
    static IOException failure(@Nullable SourceProvider asked, Throwable thrown) {
        if (thrown instanceof UncheckedIOException unchecked) {
            return Objects.requireNonNull(unchecked.getCause());
        }
        String source = Stream.of(thrown.getStackTrace())
                .<SourceProvider>flatMap(
                        frame -> Classifier.providers().stream().filter(provider -> owns(provider, frame)))
                .findFirst()
                .filter(found -> asked == null
                        || !found.getClass()
                                .getPackage()
                                .equals(asked.getClass().getPackage()))
                .or(() -> Optional.ofNullable(asked))
                .map(SourceProvider::displayName)
                .orElseGet(Bundle::PluginCalls_unknown);
        return named(source, thrown);
    }

    /** For the extension points that have no name of their own. */
    static IOException failureOf(Object service, Throwable thrown) {
        return named(service.getClass().getName(), thrown);
    }

    static boolean isShipped(Object service) {
        return service.getClass().getName().startsWith(SHIPPED);
    }

    private static IOException named(String plugin, Throwable thrown) {
        LOG.log(Level.INFO, plugin + " failed", thrown);
        return new IOException(Bundle.PluginCalls_failed(plugin, thrown), thrown);
    }

    private static boolean owns(SourceProvider provider, StackTraceElement frame) {
        return frame.getClassName().startsWith(provider.getClass().getPackageName() + ".");
    }
}
