package org.vitrine.app;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;

/** Does on the event thread what the app must not. Each scenario itself ends well, so only the guards can fail them. */
public final class PlantedFaultScenarios extends AppScenario {
    public PlantedFaultScenarios(String name) {
        super(name);
    }

    public void testAnUncaughtException() {
        onEventThread(() -> {
            throw new NullPointerException("planted and uncaught");
        });
    }

    public void testAnExceptionLoggedAsInformation() {
        Logger.getLogger("planted").log(Level.INFO, "Nothing much", new IOException("planted and logged"));
    }

    public void testFiles() throws Exception {
        Path file = Files.writeString(files.resolve("planted.txt"), "a");
        onEventThread(() -> Files.readString(file));
        onEventThread(() -> file.toFile().exists());
        try (FileChannel openedElsewhere = FileChannel.open(file)) {
            onEventThread(() -> openedElsewhere.read(ByteBuffer.allocate(1)));
        }
    }

    public void testTheNetwork() throws Exception {
        try (GalleryServer server = new GalleryServer(Map.of())) {
            URI address = URI.create(server.url());
            onEventThread(() -> address.toURL().openStream().readAllBytes());
            HttpClient client = HttpClient.newHttpClient();
            onEventThread(
                    () -> client.send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.discarding()));
        }
    }

    public void testSql() throws Exception {
        Class<?> catalog = Lookup.getDefault().lookup(ClassLoader.class).loadClass("org.vitrine.catalog.api.Catalog");
        Callable<?> query = () ->
                catalog.getMethod("savedSearches").invoke(Lookup.getDefault().lookup(catalog));
        query.call();
        onEventThread(query);
    }

    private static void onEventThread(Callable<?> work) {
        EventQueue.invokeLater(() -> {
            try {
                work.call();
            } catch (Exception e) {
                throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        });
        Ui.get(() -> "the work is done");
    }
}
