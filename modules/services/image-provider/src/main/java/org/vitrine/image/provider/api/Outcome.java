package org.vitrine.image.provider.api;

import org.vitrine.source.api.Problem;

/** How a request ended. */
public sealed interface Outcome permits Picture, Outcome.Failure {

    /** Remembered until {@link ImageProvider#retry}, so that painting does not ask again and again. */
    record Failure(Problem problem) implements Outcome {}
}
