package org.vitrine.files.ui;

import java.io.IOException;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.files.api.FileOperations;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Failures;

/** Tidies up after an operation whose process died. */
@OnShowing
@Messages("RecoveryAtStart.cutShort=An earlier file operation was cut short")
public final class RecoveryAtStart implements Runnable {
    @Override
    public void run() {
        RequestProcessor.getDefault().execute(() -> {
            try {
                List<String> reports = FileOperations.getDefault().recover();
                if (!reports.isEmpty()) {
                    Failures.show(reports.stream()
                            .map(report -> new Problem(Bundle.RecoveryAtStart_cutShort(), report))
                            .toList());
                }
            } catch (IOException e) {
                Failures.show(List.of(Problem.of(Bundle.RecoveryAtStart_cutShort(), e)));
            }
        });
    }
}
