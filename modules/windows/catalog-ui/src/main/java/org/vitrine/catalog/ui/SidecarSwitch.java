package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.ToggleAction;

/** Shows and sets whether sidecars are written. The catalog holds that, and an import can change it. */
final class SidecarSwitch {
    private static final RequestProcessor IN_ORDER = new RequestProcessor("Vitrine sidecar switch");
    private static final int AFTER_LAUNCH_MILLIS = 5000;

    private final ToggleAction toggle;
    private int clicks;
    private boolean showing;

    SidecarSwitch(String name) {
        toggle = new ToggleAction(name, MarkSettings.NODE, "sidecars", false);
        toggle.onChange(this::store);
        LiveMarks.get().onEdit(locations -> {
            if (locations.isEmpty()) {
                load(0);
            }
        });
        load(AFTER_LAUNCH_MILLIS);
    }

    ToggleAction toggle() {
        return toggle;
    }

    private void store() {
        if (showing) {
            return;
        }
        clicks++;
        boolean on = toggle.isOn();
        IN_ORDER.execute(() -> {
            try {
                Catalog.getDefault().setWritesSidecars(on);
                if (on) {
                    BackgroundJob.start(
                            Bundle.SidecarSwitch_title(),
                            Bundle.CatalogActions_catalog(),
                            SidecarSwitch::offerForEarlierMarks);
                }
            } catch (IOException e) {
                Failures.show(List.of(Problem.of(Bundle.CatalogActions_catalog(), e)));
            }
        });
    }

    @Messages({
        "SidecarSwitch.title=Write XMP Sidecars",
        "# {0} - a count",
        "SidecarSwitch.question={0,choice,1#1 image has|1<{0} images have} marks that are in no sidecar yet, so other"
                + " programs cannot see them. Write them now? Otherwise each is written when you next mark it.",
        "SidecarSwitch.write=Write Sidecars"
    })
    private static void offerForEarlierMarks(ProgressHandle progress) throws IOException {
        List<URI> images = Catalog.getDefault().imagesLackingSidecars();
        if (!images.isEmpty()
                && Catalog.getDefault().writesSidecars()
                && Questions.confirmFromBackground(
                        Bundle.SidecarSwitch_title(),
                        Bundle.SidecarSwitch_question(images.size()),
                        Bundle.SidecarSwitch_write())) {
            progress.switchToDeterminate(images.size());
            Catalog.getDefault().writeSidecars(images, progress::progress);
        }
    }

    private void load(int delayMillis) {
        int askedAt = clicks;
        IN_ORDER.post(
                () -> {
                    try {
                        boolean on = Catalog.getDefault().writesSidecars();
                        EventQueue.invokeLater(() -> {
                            showing = true;
                            toggle.set(clicks == askedAt ? on : toggle.isOn());
                            showing = false;
                        });
                    } catch (IOException e) {
                        Logger.getLogger(SidecarSwitch.class.getName())
                                .log(Level.FINE, "Reading marks reports this", e);
                    }
                },
                delayMillis);
    }
}
