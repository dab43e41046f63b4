package org.vitrine.files.disk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;

/**
 * The hidden names that one step may use. The journal records the token first, so what a crash leaves can be found.
 */
public record ScratchNames(String token) {
    /** Fills a path that does not exist yet. */
    @FunctionalInterface
    public interface Filler {
        void fill(Path partial) throws IOException;
    }

    public static ScratchNames fresh() {
        return new ScratchNames(UUID.randomUUID().toString());
    }

    /** Where a copy is written until it is whole. */
    public Path partial(Path target) {
        return target.resolveSibling(".vitrine-" + token + ".part");
    }

    /** Where an original lies while it is being deleted, after its copy is whole. */
    public Path spent(Path original) {
        return original.resolveSibling(".vitrine-" + token + ".old");
    }

    /** Makes the target appear whole, or not at all. */
    public void publish(Path target, Filler filler) throws IOException {
        Path partial = partial(target);
        try {
            filler.fill(partial);
            Moves.rename(partial, target);
        } catch (IOException e) {
            throw UntidyFailure.unlessTidied(e, () -> FileTrees.delete(partial));
        } catch (RuntimeException e) {
            FileTrees.delete(partial);
            throw e;
        }
    }
}
