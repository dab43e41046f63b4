package org.vitrine.image.provider.api;

import java.util.List;

/** One window's interest in pictures. The outcomes that it wants stay in memory until it stops wanting them. */
public interface Subscription extends AutoCloseable {

    /**
     * Replaces what is wanted. Equal requests merge, and those that nobody wants any more are cancelled. Cheap enough
     * to call at every paint.
     *
     * @param visible for the screen now, most urgent first
     * @param ahead likely to be needed next, most likely first
     */
    void want(List<? extends Request> visible, List<? extends Request> ahead);

    @Override
    void close();
}
