package org.vitrine.files.ui;

import java.util.List;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.api.Supervisor.OnError;
import org.vitrine.files.ui.api.Importing;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

@ServiceProvider(service = Importing.class)
public final class SupervisedImporting implements Importing {
    @Override
    @Messages("SupervisedImporting.title=Import")
    public void importInto(Entry folder, Map<Entry, String> folders, List<String> tags) {
        BackgroundOperations.run(
                Bundle.SupervisedImporting_title(),
                false,
                (files, user) -> files.importInto(folder, folders, tags, new Supervisor() {
                    @Override
                    public void progress(String name, double fraction) {
                        user.progress(name, fraction);
                    }

                    @Override
                    public OnConflict conflict(Entry incoming, Entry existing) {
                        return OnConflict.KEEP_BOTH;
                    }

                    @Override
                    public OnError error(Problem problem) {
                        return user.error(problem);
                    }
                }));
    }
}
