package org.example.keeper;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

/** The plugin in a recorded home. It is compiled against that release, and never again. */
public final class Keeper implements SourceProvider, FileGuard {
    @Override
    public String displayName() {
        return "Keeper";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("keeper");
    }

    @Override
    public Entry resolve(URI location) {
        return Entry.builder(location, "kept.png")
                .content(() -> java.nio.file.Files.newInputStream(Path.of("photos/blue.png")))
                .build();
    }

    @Override
    public Optional<String> refusal(FileAction action) {
        return Optional.of("the keeper says no").filter(reason -> action.toString().contains("green.png"));
    }
}
