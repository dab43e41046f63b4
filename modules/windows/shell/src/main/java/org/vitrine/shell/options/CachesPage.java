package org.vitrine.shell.options;

import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SwingConstants;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Directories;
import org.vitrine.storage.SharedSettings;
import org.vitrine.storage.UserCache;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.OptionsPage;
import org.vitrine.widgets.RunnableAction;

/** What each cache holds and may hold. */
@OptionsPanelController.TopLevelRegistration(
        id = "Caches",
        categoryName = "#CachesPage.name",
        iconBase = Icons.BASE + "options-caches.svg",
        keywords = "#CachesPage.keywords",
        keywordsCategory = "Caches",
        position = 30)
@Messages({
    "CachesPage.name=Caches",
    "CachesPage.keywords=cache, disk, thumbnails, pyramids, downloads, clear",
    "CachesPage.heading=Caches on Disk",
    "CachesPage.THUMBNAILS=Thumbnails",
    "CachesPage.PYRAMIDS=Pyramids of large images",
    "CachesPage.WEB=Downloads",
    "CachesPage.UNPACKED=Unpacked files",
    "# {0} - megabytes",
    "CachesPage.used={0,number,#,##0.#} MB of",
    "CachesPage.unit=GB",
    "# {0} - cache",
    "CachesPage.limit=Limit in GB: {0}",
    "CachesPage.clear=Clear",
    "# {0} - cache",
    "CachesPage.clearNamed=Clear: {0}",
    "# {0} - folder",
    "CachesPage.note=A full cache drops what was used least recently. Clearing touches no marks, no originals and"
            + " nothing that was made available offline. The caches are in {0}."
})
public final class CachesPage extends OptionsPage {
    private static final double MEGABYTE = 1 << 20;
    private static final double GIGABYTE = 1 << 30;

    private final Map<UserCache, JLabel> sizes = new EnumMap<>(UserCache.class);

    @Override
    protected void build() {
        heading(Bundle.CachesPage_heading());
        JPanel table = new JPanel(new GridBagLayout());
        for (UserCache cache : UserCache.values()) {
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridy = sizes.size();
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.insets = new Insets(4, 0, 4, 10);
            row(cache).forEach(part -> table.add(part, cell));
        }
        add(table, 6);
        note(Bundle.CachesPage_note(Directories.current().cache()));
    }

    @Override
    public void update() {
        super.update();
        sizes.keySet().forEach(cache -> change(cache, progress -> {}));
    }

    private List<JComponent> row(UserCache cache) {
        JLabel size = new JLabel(Bundle.CachesPage_used(99_999.9), SwingConstants.TRAILING);
        size.setPreferredSize(size.getPreferredSize());
        size.setText("");
        sizes.put(cache, size);
        JSpinner limit = spinner(
                Bundle.CachesPage_limit(nameOf(cache)),
                0.1,
                10_000,
                () -> SharedSettings.current().limitOf(cache) / GIGABYTE,
                gigabytes -> change(cache, progress -> {
                    SharedSettings.current().setLimit(cache, Math.round(gigabytes * GIGABYTE));
                    cache.disk().trim();
                }));
        JButton clear = new JButton(new RunnableAction(
                Bundle.CachesPage_clear(),
                () -> change(cache, progress -> cache.disk().clear())));
        clear.getAccessibleContext().setAccessibleName(Bundle.CachesPage_clearNamed(nameOf(cache)));
        return List.of(labelFor(limit, nameOf(cache)), size, limit, new JLabel(Bundle.CachesPage_unit()), clear);
    }

    /** Runs a job on a cache, and then shows what the cache holds. */
    private void change(UserCache cache, BackgroundJob job) {
        JLabel label = Objects.requireNonNull(sizes.get(cache));
        BackgroundJob.start(nameOf(cache), nameOf(cache), progress -> {
            job.run(progress);
            long bytes = cache.disk().size();
            EventQueue.invokeLater(() -> label.setText(Bundle.CachesPage_used(bytes / MEGABYTE)));
        });
    }

    private static String nameOf(UserCache cache) {
        return NbBundle.getMessage(CachesPage.class, "CachesPage." + cache.name());
    }
}
