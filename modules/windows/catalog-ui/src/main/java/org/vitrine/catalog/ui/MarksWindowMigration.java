package org.vitrine.catalog.ui;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.OnStart;

/**
 * A stored layout may name the Marks window by this module's former code name, and the platform would then drop the
 * window. That record holds no state, so it is deleted and the platform makes it anew. The window's place is stored apart.
 */
@OnStart
public final class MarksWindowMigration implements Runnable {
    private static final Logger LOG = Logger.getLogger(MarksWindowMigration.class.getName());

    @Override
    public void run() {
        FileObject stored = FileUtil.getConfigFile("Windows2Local/Components/" + MarksTopComponent.ID + ".settings");
        try {
            if (stored != null && stored.asText("UTF-8").contains("\"org.vitrine.annotate\"")) {
                stored.delete();
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The stored Marks window could not be renewed", e);
        }
    }
}
