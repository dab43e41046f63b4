package org.vitrine.viewer.canvas;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps several views on the same part of their images. The one that the user moves leads. */
public final class ViewLink {
    private final List<ViewState> views;
    private boolean linked = true;
    private @Nullable Viewport lead;

    public ViewLink(List<ViewState> views) {
        this.views = views;
        views.forEach(view -> view.onMove(() -> follow(view)));
    }

    /** @param leader whose view the others take when they are linked */
    public void setLinked(boolean newLinked, ViewState leader) {
        linked = newLinked;
        follow(leader);
    }

    /** Brings a view that has a new image in line with the others. */
    public void join(ViewState view) {
        Viewport model = lead;
        if (model != null) {
            view.frame(own -> own.onSamePartAs(model));
        }
    }

    /** Lets the next images start fitted. */
    public void forget() {
        lead = null;
    }

    private void follow(ViewState leader) {
        lead = leader.viewport().filter(view -> linked).orElse(null);
        views.stream().filter(view -> !view.equals(leader)).forEach(this::join);
    }
}
