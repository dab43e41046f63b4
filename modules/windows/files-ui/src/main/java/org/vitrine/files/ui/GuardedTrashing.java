package org.vitrine.files.ui;

import java.util.List;
import org.openide.awt.Actions;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.files.ui.api.Trashing;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

@ServiceProvider(service = Trashing.class)
public final class GuardedTrashing implements Trashing {
    @Override
    public void trash(List<Entry> items, FileGuard guard) {
        BackgroundOperations.run(
                Actions.cutAmpersand(Bundle.FileActions_trash()),
                (files, user) -> files.trash(items, new Supervisor() {
                    @Override
                    public void progress(String name, double fraction) {
                        user.progress(name, fraction);
                    }

                    @Override
                    public OnError error(Problem problem) {
                        return user.error(problem);
                    }

                    @Override
                    public List<FileGuard> guards() {
                        return List.of(guard);
                    }
                }));
    }
}
