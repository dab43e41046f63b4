package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.Banner;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;

/** The canvas, and what is said over it when the picture is missing or damaged. It is all that full screen shows. */
@Messages({
    "CanvasStage.failed=This image cannot be shown",
    "CanvasStage.videoFailed=This video cannot be shown",
    "CanvasStage.loading=Loading...",
    "CanvasStage.none=No image to show",
    "CanvasStage.noneHint=Choose a folder that has images.",
    "CanvasStage.browse=Go to the Browser",
    "# {0} - cause",
    "CanvasStage.noDetail=Full detail is missing: {0}",
    "CanvasStage.retry=Retry"
})
public final class CanvasStage extends JPanel {
    private static final int PATIENCE_MILLIS = 400;

    private final ViewState state;
    private final BooleanSupplier moreComing;
    private final ImageCanvas canvas;
    private final StatePanel message = new StatePanel();
    private final Banner banner = new Banner();
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> sayWaiting());
    private List<Object> said = List.of();

    /** @param moreComing whether an image may still arrive while there is none */
    public CanvasStage(ViewState state, BooleanSupplier moreComing) {
        super(new BorderLayout());
        this.state = state;
        this.moreComing = moreComing;
        canvas = new ImageCanvas(state);
        canvas.followRotations(ImageRotations.getDefault());
        canvas.followCullingAids();
        canvas.add(banner, BorderLayout.PAGE_START);
        canvas.add(message, BorderLayout.CENTER);
        add(canvas);
        patience.setRepeats(false);
        state.onChange(this::update);
        canvas.addMouseListener(new ContextMenu());
        update();
    }

    public ImageCanvas canvas() {
        return canvas;
    }

    void update() {
        Optional<String> warning = state.whole().flatMap(Picture::warning);
        List<Object> situation = List.of(
                state.image(),
                state.failure(),
                state.detailFailure(),
                warning,
                state.whole().isPresent(),
                state.image().isEmpty() && moreComing.getAsBoolean());
        if (situation.equals(said)) {
            return;
        }
        said = situation;
        patience.stop();
        message.setVisible(false);
        if (state.failure().isPresent()) {
            message.showFailure(
                    state.image().filter(Entry::isVideo).isPresent()
                            ? Bundle.CanvasStage_videoFailed()
                            : Bundle.CanvasStage_failed(),
                    state.failure().get(),
                    this::retry);
        } else if (state.whole().isEmpty()) {
            patience.start();
        }
        state.detailFailure()
                .ifPresentOrElse(
                        problem -> banner.show(
                                Bundle.CanvasStage_noDetail(problem.plainCause()),
                                List.of(new RunnableAction(Bundle.CanvasStage_retry(), this::retry))),
                        () -> banner.show(
                                warning.map(cause ->
                                                state.image().map(Entry::name).orElse("") + ": " + cause)
                                        .orElse(""),
                                List.of()));
    }

    private void sayWaiting() {
        if (state.image().isPresent() || moreComing.getAsBoolean()) {
            message.show(
                    "image",
                    Bundle.CanvasStage_loading(),
                    state.image().map(Entry::displayName).orElse(""),
                    null);
        } else {
            message.show(
                    "image",
                    Bundle.CanvasStage_none(),
                    Bundle.CanvasStage_noneHint(),
                    new RunnableAction(Bundle.CanvasStage_browse(), Browser.getDefault()::show));
        }
    }

    private void retry() {
        canvas.requestFocusInWindow();
        canvas.retry();
    }
}
